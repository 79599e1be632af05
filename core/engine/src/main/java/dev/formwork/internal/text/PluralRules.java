package dev.formwork.internal.text;

import java.util.Locale;

/** Says which plural form a language uses for a number, by the names that CLDR gives the forms. */
public final class PluralRules {
  private PluralRules() {}

  /**
   * Returns {@code zero}, {@code one}, {@code two}, {@code few}, {@code many} or {@code other}. A
   * language that is not known here is taken to count as English does.
   */
  public static String category(double number, Locale locale) {
    double size = Math.abs(number);
    boolean whole = size == Math.rint(size) && !Double.isInfinite(size);
    return switch (locale.getLanguage()) {
      case "ja", "ko", "zh", "th", "vi", "id" -> "other";
      case "fr", "pt" -> size < 2 ? "one" : "other";
      case "hi", "fa" -> size <= 1 ? "one" : "other";
      case "ru", "uk" -> whole ? slavic((long) size, size % 10 == 1 && size % 100 != 11) : "other";
      case "pl" -> whole ? slavic((long) size, size == 1) : "other";
      case "cs", "sk" -> whole ? czech((long) size) : "many";
      case "ar" -> whole ? arabic((long) size) : "other";
      case "he" -> size == 2 ? "two" : english(size);
      default -> english(size);
    };
  }

  private static String english(double size) {
    return size == 1 ? "one" : "other";
  }

  private static String slavic(long count, boolean one) {
    boolean few = count % 10 >= 2 && count % 10 <= 4 && (count % 100 < 12 || count % 100 > 14);
    if (one) {
      return "one";
    }
    return few ? "few" : "many";
  }

  private static String czech(long count) {
    return count >= 2 && count <= 4 ? "few" : english((double) count);
  }

  private static String arabic(long count) {
    if (count <= 2) {
      return new String[] {"zero", "one", "two"}[(int) count];
    }
    if (count % 100 >= 11) {
      return "many";
    }
    return count % 100 >= 3 ? "few" : "other";
  }
}
