package dev.formwork.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;

/** Sums samples up, and writes figures to three significant digits. */
public final class Figures {
  private Figures() {}

  /** A time in the unit that suits it, such as {@code 4.21 µs} or {@code 1.30 s}. */
  public static String time(double micros) {
    if (micros < 1e3) {
      return number(micros) + " µs";
    }
    return micros < 1e6 ? number(micros / 1e3) + " ms" : number(micros / 1e6) + " s";
  }

  /** A number such as {@code 0.271} or {@code 12,300}. */
  public static String number(double value) {
    return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.US))
        .format(BigDecimal.valueOf(value).round(new MathContext(3)));
  }

  /** A ratio such as {@code 210×}. */
  public static String times(double ratio) {
    return number(ratio) + "×";
  }

  /** The middle sample, or the mean of the two in the middle. */
  public static double median(double... samples) {
    double[] sorted = samples.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
