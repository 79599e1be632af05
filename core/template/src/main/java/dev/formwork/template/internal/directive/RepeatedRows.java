package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.dom.Overgrowth;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.value.Values;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one {@code ng-repeat}.
 *
 * <p>An update first pairs the items with the rows that they had, so that duplicates are refused
 * before anything has changed. Of the rows that stay, the longest run that is still in order is
 * left where it is and only the others move: taking the first of a thousand rows to the end is one
 * move.
 */
final class RepeatedRows implements Watch.Listener {
  /** How many rows one repeat may have. */
  static final int MAX_ROWS = 200_000;

  private record Row(Block block, int index) {}

  private record Item(Object key, @Nullable Object value, Object identity, @Nullable Row row) {}

  private final RepeatClause clause;
  private final Scope scope;
  private final Node anchor;
  private final Location location;
  private final Transclusion content;
  private final RowIdentities identities;
  private final boolean lenient;
  private Map<Object, Row> rows = Map.of();

  RepeatedRows(RepeatClause clause, LinkContext context) {
    this.clause = clause;
    this.scope = context.scope();
    this.lenient = context.isLenient();
    this.anchor = context.node();
    this.location = context.location("ngRepeat");
    this.content = context.transclusion();
    this.identities = new RowIdentities(clause, scope);
  }

  @Override
  public void changed(@Nullable Object collection, @Nullable Object previous) {
    if (clause.alias() != null) {
      scope.setProperty(clause.alias(), collection);
    }
    Map<Object, Item> items = pair(collection);
    identities.endUpdate();
    rows.forEach(
        (identity, row) -> {
          if (!items.containsKey(identity)) {
            row.block.remove();
            row.block.scope().destroy();
          }
        });
    arrange(List.copyOf(items.values()));
  }

  private Map<Object, Item> pair(@Nullable Object collection) {
    Map<Object, Item> items = new LinkedHashMap<>();
    List<?> list = Values.asList(collection);
    int length = list == null ? lengthIfLikeAList(collection) : -1;
    if (list != null) {
      for (Object value : list) {
        add((double) items.size(), value, items);
      }
    } else if (length >= 0) {
      for (int index = 0; index < length; index++) {
        add((double) index, Values.property(collection, Integer.toString(index)), items);
      }
    } else if (Values.isObject(collection)) {
      for (String key : Values.keys(collection)) {
        if (!key.startsWith("$")) {
          add(key, Values.property(collection, key), items);
        }
      }
    }
    return items;
  }

  /** Text counts as a list, and so does an object with a length and a last item. Else gives -1. */
  private static int lengthIfLikeAList(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length();
    }
    return value instanceof Map<?, ?> object
            && object.get("length") instanceof Double length
            && object.containsKey(Values.toText(length - 1))
        ? length.intValue()
        : -1;
  }

  private void add(Object key, @Nullable Object value, Map<Object, Item> items) {
    int index = items.size();
    if (index == MAX_ROWS) {
      throw new FormworkException(
          "limit", "ng-repeat=\"%s\" has more than %d rows".formatted(clause.text(), MAX_ROWS));
    }
    Object identity = identities.of(key, value, index);
    if (items.put(identity, new Item(key, value, identity, rows.get(identity))) != null) {
      throw new FormworkException(
          "dupes",
          "ng-repeat=\"%s\" cannot tell item %d from an earlier one; add \"track by $index\" or track by an id"
              .formatted(clause.text(), index + 1));
    }
  }

  private void arrange(List<Item> items) {
    int[] oldIndexes =
        items.stream().mapToInt(item -> item.row == null ? -1 : item.row.index).toArray();
    BitSet staying = RisingRun.longestIn(oldIndexes);
    rows = new LinkedHashMap<>();
    Node previous = anchor;
    for (int index = 0; index < items.size(); index++) {
      Item item = items.get(index);
      try {
        Block block =
            item.row == null ? content.insertAfter(scope.child(), previous) : item.row.block;
        if (item.row != null && !staying.get(index)) {
          block.moveAfter(previous);
        }
        previous = block.last();
        rows.put(item.identity, new Row(block, index));
        describe(block.scope(), item, index, items.size());
        block.link();
      } catch (Overgrowth refusal) {
        anchor.document().report(refusal, location);
      } catch (RuntimeException failure) {
        if (lenient) {
          rows = Map.of(); // AngularJS stops here, and loses track of the rows that it has made.
          throw failure;
        }
        anchor.document().report(failure, null);
      }
    }
  }

  private void describe(Scope row, Item item, int index, int count) {
    row.setProperty(clause.value(), item.value);
    if (clause.key() != null) {
      row.setProperty(clause.key(), item.key);
    }
    row.setProperty("$index", (double) index);
    row.setProperty("$first", index == 0);
    row.setProperty("$last", index == count - 1);
    row.setProperty("$middle", index > 0 && index < count - 1);
    row.setProperty("$even", index % 2 == 0);
    row.setProperty("$odd", index % 2 == 1);
  }
}
