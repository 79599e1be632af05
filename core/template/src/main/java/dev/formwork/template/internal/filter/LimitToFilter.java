package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code items | limitTo:count:begin}. It cuts an array, a text or a number's digits. A negative
 * count takes from the end, or from before {@code begin}; a count that is no number cuts nothing.
 */
final class LimitToFilter implements Filter {
  @Override
  public String name() {
    return "limitTo";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    Object given = ModelFunction.argument(arguments, 0);
    double count =
        Double.isInfinite(Values.toNumber(given)) ? Values.toNumber(given) : Values.parseInt(given);
    if (Double.isNaN(count)) {
      return input;
    }
    Object begin = ModelFunction.argument(arguments, 1);
    if (input instanceof String || input instanceof Double) {
      String text = Values.toText(input);
      Range range = Range.of(text.length(), count, begin);
      return text.substring(range.from(), range.to());
    }
    List<@Nullable Object> elements = ArrayLike.elements(input, environment.zone());
    if (elements == null) {
      return input;
    }
    Range range = Range.of(elements.size(), count, begin);
    return new ModelList(elements.subList(range.from(), range.to()));
  }

  private record Range(int from, int to) {
    static Range of(int length, double count, @Nullable Object begin) {
      boolean hasBegin = Values.isTruthy(begin) && !Double.isNaN(Values.toNumber(begin));
      double given = hasBegin ? Values.parseInt(begin) : 0;
      double start = given < 0 ? Math.max(0, length + given) : given;
      if (count >= 0) {
        return new Range(clamp(start, length), clamp(start + count, length));
      }
      double end = start == 0 ? length : start;
      return new Range(clamp(end + count, length), clamp(end, length));
    }

    private static int clamp(double position, int length) {
      return Math.max(0, Math.min((int) position, length));
    }
  }
}
