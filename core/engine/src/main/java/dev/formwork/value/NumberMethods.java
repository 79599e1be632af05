package dev.formwork.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's numbers. They round the exact binary value: 1.005 is below 1.005. */
final class NumberMethods {
  static final Map<String, BuiltIn> ALL =
      Map.of(
          "toFixed", NumberMethods::toFixed,
          "toPrecision", NumberMethods::toPrecision,
          "toExponential", NumberMethods::toExponential,
          "toString", NumberMethods::toText,
          "toLocaleString", NumberMethods::toLocaleString);

  private static final int MAX_DIGITS = 100;

  private NumberMethods() {}

  private static String toFixed(Call call) {
    double number = number(call);
    int digits = within(call.integer(0, 0), 0, MAX_DIGITS, "toFixed");
    if (Double.isNaN(number) || Math.abs(number) >= 1e21) {
      return NumberText.format(number);
    }
    BigDecimal rounded = new BigDecimal(Math.abs(number)).setScale(digits, RoundingMode.HALF_UP);
    return (number < 0 ? "-" : "") + rounded.toPlainString();
  }

  private static String toPrecision(Call call) {
    double number = number(call);
    if (!call.has(0) || !Double.isFinite(number)) {
      return NumberText.format(number);
    }
    int digits = within(call.integer(0, 0), 1, MAX_DIGITS, "toPrecision");
    BigDecimal rounded = round(number, digits);
    int exponent = NumberText.exponent(rounded);
    return exponent < -6 || exponent >= digits
        ? NumberText.exponential(rounded, digits)
        : rounded.setScale(digits - exponent - 1, RoundingMode.HALF_UP).toPlainString();
  }

  private static String toExponential(Call call) {
    double number = number(call);
    if (!Double.isFinite(number)) {
      return NumberText.format(number);
    }
    if (!call.has(0)) {
      BigDecimal shortest = NumberText.shortest(number);
      return NumberText.exponential(shortest, shortest.precision());
    }
    int digits = within(call.integer(0, 0), 0, MAX_DIGITS, "toExponential") + 1;
    return NumberText.exponential(round(number, digits), digits);
  }

  private static String toText(Call call) {
    double number = number(call);
    int radix = within(call.integer(0, 10), 2, 36, "toString");
    if (radix == 10 || !Double.isFinite(number)) {
      return NumberText.format(number);
    }
    return (number < 0 ? "-" : "") + inRadix(Math.abs(number), radix);
  }

  /** Writes fraction digits until they tell the number from its neighbours. */
  private static String inRadix(double number, int radix) {
    BigDecimal scaled = new BigDecimal(number);
    BigDecimal tolerance = new BigDecimal(Math.ulp(number)).multiply(new BigDecimal("0.5"));
    BigDecimal base = BigDecimal.valueOf(radix);
    int places = 0;
    BigDecimal rounded = scaled.setScale(0, RoundingMode.HALF_EVEN);
    while (rounded.subtract(scaled).abs().compareTo(tolerance) >= 0) {
      scaled = scaled.multiply(base);
      tolerance = tolerance.multiply(base);
      rounded = scaled.setScale(0, RoundingMode.HALF_EVEN);
      places++;
    }
    String digits = rounded.toBigInteger().toString(radix);
    String padded = "0".repeat(Math.max(0, places + 1 - digits.length())) + digits;
    int point = padded.length() - places;
    return places == 0 ? padded : padded.substring(0, point) + "." + padded.substring(point);
  }

  private static String toLocaleString(Call call) {
    Locale locale = call.locale(0, Locale.US);
    Object options = call.argument(1);
    NumberFormat format =
        switch (Values.toText(Values.property(options, "style"))) {
          case "percent" -> NumberFormat.getPercentInstance(locale);
          case "currency" -> currencyFormat(locale, Values.property(options, "currency"));
          default -> NumberFormat.getNumberInstance(locale);
        };
    format.setRoundingMode(RoundingMode.HALF_UP);
    format.setGroupingUsed(!Boolean.FALSE.equals(Values.property(options, "useGrouping")));
    if (Values.property(options, "minimumFractionDigits") instanceof Double digits) {
      format.setMinimumFractionDigits(within(digits.intValue(), 0, MAX_DIGITS, "toLocaleString"));
    }
    if (Values.property(options, "maximumFractionDigits") instanceof Double digits) {
      format.setMaximumFractionDigits(within(digits.intValue(), 0, MAX_DIGITS, "toLocaleString"));
    }
    double number = number(call);
    return Double.isFinite(number) && number != 0
        ? format.format(NumberText.shortest(number))
        : format.format(number);
  }

  private static NumberFormat currencyFormat(Locale locale, @Nullable Object code) {
    Currency currency = Values.toJava(Values.toText(code).toUpperCase(Locale.ROOT), Currency.class);
    NumberFormat format = NumberFormat.getCurrencyInstance(locale);
    format.setCurrency(Objects.requireNonNull(currency));
    format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
    format.setMaximumFractionDigits(currency.getDefaultFractionDigits());
    return format;
  }

  private static double number(Call call) {
    return call.self(Double.class, "a number");
  }

  private static BigDecimal round(double number, int digits) {
    return new BigDecimal(number).round(new MathContext(digits, RoundingMode.HALF_UP));
  }

  private static int within(int argument, int least, int most, String method) {
    if (argument < least || argument > most) {
      throw Failures.of(
          method + " takes a number from " + least + " to " + most + ", not " + argument);
    }
    return argument;
  }
}
