package dev.formwork.business.internal;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.validator.routines.checkdigit.LuhnCheckDigit;
import org.apache.commons.validator.routines.checkdigit.ModulusTenCheckDigit;

/** The shape of each member state's VAT numbers and, for most, their check digits. */
final class VatNumbers {
  private static final Map<String, Predicate<String>> BY_PREFIX =
      Map.ofEntries(
          state("AT", "U\\d{8}", VatNumbers::austrian),
          state("BE", "[01]\\d{9}", n -> 97 - part(n, 0, 8) % 97 == part(n, 8, 10)),
          state("BG", "\\d{9,10}"),
          state("CY", "\\d{8}[A-Z]"),
          state("CZ", "\\d{8,10}"),
          state("DE", "[1-9]\\d{8}", VatNumbers::mod11And10),
          state("DK", "[1-9]\\d{7}", n -> sum(n, 2, 7, 6, 5, 4, 3, 2, 1) % 11 == 0),
          state("EE", "10\\d{7}", n -> sum(n, 3, 7, 1, 3, 7, 1, 3, 7, 1) % 10 == 0),
          state("EL", "\\d{9}", n -> sum(n, 256, 128, 64, 32, 16, 8, 4, 2) % 11 % 10 == last(n)),
          state("ES", "[A-Z]\\d{7}[A-Z0-9]|\\d{8}[A-Z]"),
          state("FI", "\\d{8}", n -> sum(n, 7, 9, 10, 5, 8, 4, 2, 1) % 11 == 0),
          state("FR", "[0-9A-HJ-NP-Z]{2}\\d{9}", VatNumbers::french),
          state("HR", "\\d{11}", VatNumbers::mod11And10),
          state("HU", "\\d{8}", n -> sum(n, 9, 7, 3, 1, 9, 7, 3, 1) % 10 == 0),
          state("IE", "\\d{7}[A-W][A-IW]?|\\d[A-Z+*]\\d{5}[A-W]"),
          state("IT", "\\d{11}", LuhnCheckDigit.LUHN_CHECK_DIGIT::isValid),
          state("LT", "\\d{9}|\\d{12}"),
          state("LU", "\\d{8}", n -> part(n, 0, 6) % 89 == part(n, 6, 8)),
          state("LV", "\\d{11}"),
          state("MT", "[1-9]\\d{7}", n -> sum(n, 3, 4, 6, 7, 8, 9, 10, 1) % 37 == 0),
          state("NL", "\\d{9}B\\d{2}", VatNumbers::dutch),
          state("PL", "\\d{10}", n -> sum(n, 6, 5, 7, 2, 3, 4, 5, 6, 7) % 11 == last(n)),
          state(
              "PT",
              "[1-9]\\d{8}",
              n -> (11 - sum(n, 9, 8, 7, 6, 5, 4, 3, 2) % 11) % 11 % 10 == last(n)),
          state("RO", "[1-9]\\d{1,9}", VatNumbers::romanian),
          state("SE", "\\d{12}", n -> LuhnCheckDigit.LUHN_CHECK_DIGIT.isValid(n.substring(0, 10))),
          state("SI", "[1-9]\\d{7}", n -> (11 - sum(n, 8, 7, 6, 5, 4, 3, 2) % 11) % 10 == last(n)),
          state("SK", "[1-9]\\d{9}", n -> part(n, 0, 10) % 11 == 0),
          state("XI", "\\d{9}|\\d{12}|(GD|HA)\\d{3}"));

  private VatNumbers() {}

  static boolean isPrefix(String prefix) {
    return BY_PREFIX.containsKey(prefix);
  }

  static boolean isValid(String number) {
    Predicate<String> state = number.length() > 2 ? BY_PREFIX.get(number.substring(0, 2)) : null;
    return state != null && state.test(number.substring(2));
  }

  private static Map.Entry<String, Predicate<String>> state(String prefix, String shape) {
    return state(prefix, shape, number -> true);
  }

  private static Map.Entry<String, Predicate<String>> state(
      String prefix, String shape, Predicate<String> checkDigits) {
    return Map.entry(
        prefix, Pattern.compile("(?!0+$)(?:" + shape + ")").asMatchPredicate().and(checkDigits));
  }

  /** The digit sums of the weighted digits, and four more, make a multiple of ten. */
  private static boolean austrian(String number) {
    int[] weights = {1, 2, 1, 2, 1, 2, 1, 1, 1};
    return new ModulusTenCheckDigit(weights, false, true).isValid(number.substring(1) + "4");
  }

  /** A key with a letter in it follows another scheme, and is taken as it is. */
  private static boolean french(String number) {
    return !number.chars().allMatch(Character::isDigit)
        || part(number, 0, 2) == (12 + 3 * (part(number, 2, 11) % 97)) % 97;
  }

  /**
   * Companies have a check digit. A sole trader's whole number, NL and B as digits, leaves 1 of 97.
   */
  private static boolean dutch(String number) {
    return sum(number, 9, 8, 7, 6, 5, 4, 3, 2) % 11 == part(number, 8, 9)
        || Long.parseLong("2321" + number.replace("B", "11")) % 97 == 1;
  }

  private static boolean romanian(String number) {
    String padded = "0".repeat(10 - number.length()) + number;
    return (10 * sum(padded, 7, 5, 3, 2, 1, 7, 5, 3, 2)) % 11 % 10 == last(number);
  }

  /** The hybrid system MOD 11,10 of ISO 7064. */
  private static boolean mod11And10(String number) {
    long carried = 5;
    for (int i = 0; i < number.length(); i++) {
      carried = ((2 * (carried == 0 ? 10 : carried)) % 11 + part(number, i, i + 1)) % 10;
    }
    return carried == 1;
  }

  private static long sum(String digits, int... weights) {
    return IntStream.range(0, weights.length)
        .mapToLong(i -> weights[i] * part(digits, i, i + 1))
        .sum();
  }

  private static long last(String digits) {
    return part(digits, digits.length() - 1, digits.length());
  }

  private static long part(String digits, int from, int to) {
    return Long.parseLong(digits, from, to, 10);
  }
}
