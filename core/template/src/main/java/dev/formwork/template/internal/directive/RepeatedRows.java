package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.dom.ViewTooLargeException;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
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

  /** An item, and from its first update on its copy of the element. */
  private static final class Row {
    final Object identity;
    @Nullable Block block;
    @Nullable Object key;
    @Nullable Object value;

    /** Where it stands, or -1 while it is new. */
    int index = -1;

    /** The number of the last update that met its item. */
    long update;

    Row(Object identity) {
      this.identity = identity;
    }
  }

  private final RepeatClause clause;
  private final Scope scope;
  private final Node anchor;
  private final Location location;
  private final Transclusion content;
  private final RowIdentities identities;
  private final boolean lenient;
  private final Map<Object, Row> byIdentity = new HashMap<>();
  private List<Row> rows = List.of();
  private long update;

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
    update++;
    List<Row> items = pair(collection);
    identities.endUpdate();
    for (Row row : rows) {
      if (row.update != update && row.block != null) {
        byIdentity.remove(row.identity);
        row.block.remove();
        row.block.scope().destroy();
      }
    }
    arrange(items);
  }

  private List<Row> pair(@Nullable Object collection) {
    List<?> list = Values.asList(collection, scope.zone());
    List<Row> items = new ArrayList<>(list == null ? 0 : Math.min(list.size(), MAX_ROWS));
    Map<Object, Row> fresh = new HashMap<>();
    int length = list == null ? lengthIfLikeAList(collection) : -1;
    if (list != null) {
      for (Object value : list) {
        add((double) items.size(), value, items, fresh);
      }
    } else if (length >= 0) {
      for (int index = 0; index < length; index++) {
        add((double) index, Values.property(collection, Integer.toString(index)), items, fresh);
      }
    } else if (Values.isObject(collection)) {
      for (String key : Values.keys(collection)) {
        if (!key.startsWith("$")) {
          add(key, Values.property(collection, key, scope.zone()), items, fresh);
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

  private void add(Object key, @Nullable Object value, List<Row> items, Map<Object, Row> fresh) {
    int index = items.size();
    if (index == MAX_ROWS) {
      throw new FormworkException(
          "limit", "ng-repeat=\"%s\" has more than %d rows".formatted(clause.text(), MAX_ROWS));
    }
    Object identity = identities.of(key, value, index);
    Row row = byIdentity.get(identity);
    if (row == null) {
      row = fresh.computeIfAbsent(identity, Row::new);
    }
    if (row.update == update) {
      throw new FormworkException(
          "dupes",
          "ng-repeat=\"%s\" cannot tell item %d from an earlier one; add \"track by $index\" or track by an id"
              .formatted(clause.text(), index + 1));
    }
    row.update = update;
    row.key = clause.key() == null ? null : key;
    row.value = value;
    items.add(row);
  }

  private void arrange(List<Row> items) {
    int[] oldIndexes = new int[items.size()];
    Arrays.setAll(oldIndexes, index -> items.get(index).index);
    BitSet staying = IncreasingSubsequence.longestIn(oldIndexes);
    rows = items;
    Node previous = anchor;
    for (int index = 0; index < items.size(); index++) {
      Row item = items.get(index);
      try {
        Block block = item.block;
        if (block == null) {
          block = content.insertAfter(scope.child(), previous);
          item.block = block;
          byIdentity.put(item.identity, item);
        } else if (!staying.get(index)) {
          block.moveAfter(previous);
        }
        previous = block.last();
        item.index = index;
        describe(block.scope(), item, index, items.size());
        block.link();
      } catch (ViewTooLargeException refusal) {
        anchor.document().report(refusal, location);
      } catch (RuntimeException failure) {
        if (lenient) {
          rows = List.of(); // AngularJS stops here, and loses track of the rows that it has made.
          byIdentity.clear();
          throw failure;
        }
        anchor.document().report(failure, null);
      }
    }
  }

  private void describe(Scope row, Row item, int index, int count) {
    row.setProperty(clause.value(), item.value);
    if (clause.key() != null) {
      row.setProperty(clause.key(), item.key);
    }
    item.value = null; // The scope has it, and may be given another.
    row.setProperty("$index", (double) index);
    row.setProperty("$first", index == 0);
    row.setProperty("$last", index == count - 1);
    row.setProperty("$middle", index > 0 && index < count - 1);
    row.setProperty("$even", index % 2 == 0);
    row.setProperty("$odd", index % 2 == 1);
  }
}
