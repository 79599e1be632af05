package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * {@code items | orderBy:keys:reverse:comparator}. A key is a function or an expression over the
 * item, with {@code -} before it to descend; later keys break ties, and then the original order.
 */
final class OrderByFilter implements Filter {
  @Override
  public String name() {
    return "orderBy";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    if (Values.isNullish(input)) {
      return input;
    }
    List<@Nullable Object> items = ArrayLike.require(input, name(), environment.zone());
    List<Key> keys = keys(ModelFunction.argument(arguments, 0), environment);
    List<Row> rows = new ArrayList<>(items.size());
    for (Object item : items) {
      int index = rows.size();
      rows.add(
          new Row(
              item,
              index,
              keys.stream().map(key -> SortValue.of(key.read().apply(item), index)).toList()));
    }
    Comparator<Row> order =
        order(keys, comparator(ModelFunction.argument(arguments, 2), environment.zone()));
    boolean reverse = Values.isTruthy(ModelFunction.argument(arguments, 1));
    ModelList sorted = new ModelList();
    Values.sorted(rows, reverse ? (a, b) -> -order.compare(a, b) : order)
        .forEach(row -> sorted.add(row.item()));
    return sorted;
  }

  private static Comparator<Row> order(List<Key> keys, Comparator<SortValue> comparator) {
    return (a, b) -> {
      for (int i = 0; i < keys.size(); i++) {
        int result = comparator.compare(a.values().get(i), b.values().get(i));
        if (result != 0) {
          return keys.get(i).descending() ? -result : result;
        }
      }
      int result = comparator.compare(a.position(), b.position());
      return result != 0 ? result : Integer.compare(a.index(), b.index());
    };
  }

  private static Comparator<SortValue> comparator(@Nullable Object function, ZoneId zone) {
    if (!(function instanceof ModelFunction)) {
      return SortValue::compare;
    }
    return (a, b) -> {
      List<@Nullable Object> pair = Arrays.asList(a.toModel(), b.toModel());
      return (int) Math.signum(Values.toNumber(Values.call(function, Undefined.VALUE, pair, zone)));
    };
  }

  private static List<Key> keys(@Nullable Object given, Environment environment) {
    List<@Nullable Object> several = Values.asList(given);
    if (several == null || several.isEmpty()) {
      return List.of(key(given, environment));
    }
    return several.stream().map(each -> key(each, environment)).toList();
  }

  private static Key key(@Nullable Object given, Environment environment) {
    if (given instanceof ModelFunction) {
      return new Key(
          item ->
              Values.call(
                  given, Undefined.VALUE, Collections.singletonList(item), environment.zone()),
          false);
    }
    String text = given instanceof String string ? string : "";
    boolean descending = text.startsWith("-");
    String source = descending || text.startsWith("+") ? text.substring(1) : text;
    if (source.isEmpty()) {
      return new Key(item -> item, descending);
    }
    Expression expression = Expression.parse(source);
    if (expression.isConstant(environment)) {
      String property = Values.toText(expression.evaluate(environment));
      return new Key(item -> Values.property(item, property, environment.zone()), descending);
    }
    return new Key(item -> new ItemEnvironment(item, environment).evaluate(expression), descending);
  }

  private record Key(Function<@Nullable Object, @Nullable Object> read, boolean descending) {}

  private record Row(@Nullable Object item, int index, List<SortValue> values) {
    SortValue position() {
      return SortValue.of((double) index, index);
    }
  }
}
