package dev.formwork.template.internal.filter;

import dev.formwork.problem.FormworkException;
import dev.formwork.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;

/** Rounds numbers as they are written, not as they are stored: 1.005 to two decimals is 1.01. */
final class Decimals {
  /** A number with more digits than this before the point is shown with an exponent. */
  private static final int MAX_WHOLE_DIGITS = 22;

  private static final int MAX_DECIMALS = 340;

  private Decimals() {}

  /** Null and undefined pass unchanged; anything else that is no number gives the empty text. */
  static @Nullable Object format(
      @Nullable Object input, @Nullable Object decimals, NumberFormat format) {
    if (Values.isNullish(input)) {
      return input;
    }
    double number =
        input instanceof String || input instanceof Double ? Values.toNumber(input) : Double.NaN;
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "" : format.format(number);
    }
    BigDecimal written = new BigDecimal(Values.toText(number)).stripTrailingZeros();
    int wholeDigits = written.precision() - written.scale();
    if (wholeDigits > MAX_WHOLE_DIGITS) {
      written = written.scaleByPowerOfTen(1 - wholeDigits);
      showExponent(format, wholeDigits - 1);
    }
    double wanted = scale(written, decimals, format);
    // Given a count such as 1.5, AngularJS cuts without rounding, and pads to the next whole count.
    boolean whole = wanted == Math.rint(wanted);
    int scale = (int) (Math.max(0, written.scale()) < wanted ? Math.ceil(wanted) : wanted);
    format.setMinimumFractionDigits(scale);
    format.setMaximumFractionDigits(scale);
    return format.format(written.setScale(scale, whole ? RoundingMode.HALF_UP : RoundingMode.DOWN));
  }

  private static double scale(BigDecimal number, @Nullable Object decimals, NumberFormat format) {
    if (Values.isUndefined(decimals)) {
      int atLeast = Math.max(number.scale(), format.getMinimumFractionDigits());
      return Math.min(atLeast, format.getMaximumFractionDigits());
    }
    double wanted = Values.toNumber(decimals);
    if (Double.isNaN(wanted) || Math.abs(wanted) > MAX_DECIMALS) {
      throw FormworkException.quoting(
          FormworkException.OTHER,
          "the count of decimals must be a number up to " + MAX_DECIMALS + ", not ",
          Values.describe(decimals),
          "");
    }
    return wanted;
  }

  private static void showExponent(NumberFormat format, int exponent) {
    if (format instanceof DecimalFormat decimal) {
      decimal.setPositiveSuffix("e+" + exponent + decimal.getPositiveSuffix());
      decimal.setNegativeSuffix("e+" + exponent + decimal.getNegativeSuffix());
    }
  }
}
