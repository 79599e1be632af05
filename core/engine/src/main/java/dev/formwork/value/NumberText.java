package dev.formwork.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers to text and back, digit for digit as in JavaScript. */
final class NumberText {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:Infinity|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)");
  private static final Pattern PREFIXED =
      Pattern.compile("0(?:[xX]\\p{XDigit}++|[oO][0-7]++|[bB][01]++)");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
  private static final double EXACT_INTEGERS = 0x1p53;

  /** Two decimals of at most this many digits never stand for the same normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private NumberText() {}

  static String format(double number) {
    if (Math.abs(number) < EXACT_INTEGERS && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    String plain = Double.toString(number);
    if (plain.length() <= DISTINCT_DIGITS && plain.indexOf('E') < 0 && !plain.endsWith("0")) {
      return plain;
    }
    BigDecimal decimal = shortest(number);
    int exponent = exponent(decimal);
    return exponent > -7 && exponent < 21
        ? decimal.toPlainString()
        : exponential(decimal, decimal.precision());
  }

  /**
   * Returns the shortest decimal that reads back as {@code number}. {@link Double#toString} always
   * reads back, but on Java 17 is sometimes too long: it writes 2e23 as 1.9999999999999998E23.
   */
  static BigDecimal shortest(double number) {
    BigDecimal quick = BigDecimal.valueOf(number).stripTrailingZeros();
    boolean normal = number == 0 || Math.abs(number) >= Double.MIN_NORMAL;
    if (normal && quick.precision() <= DISTINCT_DIGITS) {
      return quick;
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = normal ? DISTINCT_DIGITS : 1; ; digits++) {
      // Doubles lie twice as far apart above a power of two, so the farther neighbour may serve.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(candidate.toString()) == number) {
          return candidate.stripTrailingZeros();
        }
      }
    }
  }

  /** Returns the power of ten of the first digit. */
  static int exponent(BigDecimal decimal) {
    return decimal.signum() == 0 ? 0 : decimal.precision() - decimal.scale() - 1;
  }

  /** Writes a decimal that has at most {@code digits} digits as {@code 1.50e+3}. */
  static String exponential(BigDecimal decimal, int digits) {
    int exponent = exponent(decimal);
    BigDecimal mantissa =
        decimal.scaleByPowerOfTen(-exponent).setScale(digits - 1, RoundingMode.HALF_UP);
    return mantissa.toPlainString() + (exponent < 0 ? "e" : "e+") + exponent;
  }

  /** Is JavaScript's {@code Number(text)}. */
  static double parse(String text) {
    long whole = arrayIndex(text);
    if (whole >= 0) {
      return (double) whole;
    }
    String trimmed = Coercion.trim(text);
    if (trimmed.isEmpty()) {
      return 0;
    }
    if (DECIMAL.matcher(trimmed).matches()) {
      return Double.parseDouble(trimmed);
    }
    return PREFIXED.matcher(trimmed).matches() ? parsePrefixed(trimmed) : Double.NaN;
  }

  static double parseLeadingDecimal(String text) {
    return parseLeading(DECIMAL, text);
  }

  static double parseLeadingInteger(String text) {
    return parseLeading(INTEGER, text);
  }

  /** Returns the array index that {@code key} spells, or -1. */
  static long arrayIndex(String key) {
    int length = key.length();
    if (length == 0 || length > 10 || (length > 1 && key.charAt(0) == '0')) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < length; i++) {
      int digit = key.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      index = index * 10 + digit;
    }
    return index < 0xFFFF_FFFFL ? index : -1;
  }

  private static double parseLeading(Pattern syntax, String text) {
    long whole = arrayIndex(text);
    if (whole >= 0) {
      return (double) whole;
    }
    Matcher number = syntax.matcher(Coercion.trim(text));
    return number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN;
  }

  private static double parsePrefixed(String text) {
    int radix =
        switch (Character.toLowerCase(text.charAt(1))) {
          case 'x' -> 16;
          case 'o' -> 8;
          default -> 2;
        };
    BigInteger value = BigInteger.ZERO;
    for (int i = 2; i < text.length() && value.bitLength() <= Double.MAX_EXPONENT + 1; i++) {
      BigInteger digit = BigInteger.valueOf(Character.digit(text.charAt(i), radix));
      value = value.multiply(BigInteger.valueOf(radix)).add(digit);
    }
    return value.doubleValue();
  }
}
