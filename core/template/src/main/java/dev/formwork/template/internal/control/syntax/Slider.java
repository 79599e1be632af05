package dev.formwork.template.internal.control.syntax;

import dev.formwork.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The positions that a range input can take. It is never empty and never out of bounds: whatever it
 * is given, it moves to the nearest position. The arithmetic is decimal, as in a browser, so that
 * three steps of 0.1 are 0.3.
 *
 * @param step null when any value between the limits will do
 * @param base the value from which steps are counted
 */
record Slider(BigDecimal min, BigDecimal max, @Nullable BigDecimal step, BigDecimal base) {
  private static final BigDecimal DEFAULT_MAX = BigDecimal.valueOf(100);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  static Slider of(Function<String, @Nullable String> attributes) {
    BigDecimal min = read(attributes.apply("min"), BigDecimal.ZERO);
    BigDecimal max = read(attributes.apply("max"), DEFAULT_MAX).max(min);
    BigDecimal base =
        read(attributes.apply("min"), read(attributes.apply("value"), BigDecimal.ZERO));
    String stepText = attributes.apply("step");
    if ("any".equalsIgnoreCase(stepText)) {
      return new Slider(min, max, null, base);
    }
    BigDecimal step = read(stepText, BigDecimal.ONE);
    return new Slider(min, max, step.signum() > 0 ? step : BigDecimal.ONE, base);
  }

  /** The position nearest to the text; the middle if the text is no number. */
  String settle(String text) {
    BigDecimal inside = read(text, min.add(max).multiply(HALF)).max(min).min(max);
    return Values.toText(onStep(inside).doubleValue());
  }

  private BigDecimal onStep(BigDecimal value) {
    if (step == null) {
      return value;
    }
    BigDecimal steps = value.subtract(base).divide(step, 0, RoundingMode.HALF_UP);
    BigDecimal nearest = base.add(steps.multiply(step));
    if (nearest.compareTo(max) > 0) {
      nearest = nearest.subtract(step);
    } else if (nearest.compareTo(min) < 0) {
      nearest = nearest.add(step);
    }
    return nearest.compareTo(min) < 0 || nearest.compareTo(max) > 0 ? value : nearest;
  }

  /** Goes through a double, which bounds the digits that "1e-999999999" could ask for. */
  private static BigDecimal read(@Nullable String text, BigDecimal fallback) {
    return text != null && NumberSyntax.isValid(text)
        ? BigDecimal.valueOf(Double.parseDouble(text))
        : fallback;
  }
}
