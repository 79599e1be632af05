package dev.formwork.template.internal.filter;

import java.time.LocalDateTime;
import java.time.chrono.IsoEra;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Locale;

/**
 * Writes a moment by a pattern in AngularJS's letters, such as {@code EEE d MMM 'at' HH:mm}. They
 * are not Java's: {@code sss} is milliseconds, and a run that means nothing stays as it is.
 */
record DatePattern(LocalDateTime time, int offsetMinutes, Locale locale) {
  private static final String REPEATABLE = "yMLdHhmsEwG";

  String format(String pattern) {
    StringBuilder out = new StringBuilder();
    int start = 0;
    while (start < pattern.length()) {
      char first = pattern.charAt(start);
      int end = first == '\'' ? endOfQuote(pattern, start) : endOfRun(pattern, start);
      String piece = pattern.substring(start, end);
      out.append(first == '\'' ? unquote(piece) : field(piece));
      start = end;
    }
    return out.toString();
  }

  private static int endOfRun(String pattern, int start) {
    char letter = pattern.charAt(start);
    int end = start + 1;
    while (end < pattern.length()
        && pattern.charAt(end) == letter
        && REPEATABLE.indexOf(letter) >= 0) {
      end++;
    }
    return end;
  }

  /** A doubled quote does not close, unless nothing later does. A lone quote ends by itself. */
  private static int endOfQuote(String pattern, int start) {
    int end = start + 1;
    int quote = pattern.indexOf('\'', end);
    while (quote >= 0) {
      end = quote + 1;
      quote = pattern.startsWith("'", end) ? pattern.indexOf('\'', end + 1) : -1;
    }
    return end;
  }

  private static String unquote(String quoted) {
    return switch (quoted) {
      case "'" -> "";
      case "''" -> "'";
      default -> quoted.substring(1, quoted.length() - 1).replace("''", "'");
    };
  }

  private String field(String run) {
    int yearOfEra = time.getYear() > 0 ? time.getYear() : 1 - time.getYear();
    IsoEra era = time.getYear() > 0 ? IsoEra.CE : IsoEra.BCE;
    return switch (run) {
      case "y", "yyyy" -> pad(yearOfEra, run);
      case "yy" -> pad(yearOfEra % 100, run);
      case "M", "MM" -> pad(time.getMonthValue(), run);
      case "MMM" -> time.getMonth().getDisplayName(TextStyle.SHORT, locale);
      case "MMMM" -> time.getMonth().getDisplayName(TextStyle.FULL, locale);
      case "LLLL" -> time.getMonth().getDisplayName(TextStyle.FULL_STANDALONE, locale);
      case "d", "dd" -> pad(time.getDayOfMonth(), run);
      case "EEE" -> time.getDayOfWeek().getDisplayName(TextStyle.SHORT, locale);
      case "EEEE" -> time.getDayOfWeek().getDisplayName(TextStyle.FULL, locale);
      case "H", "HH" -> pad(time.getHour(), run);
      case "h", "hh" -> pad((time.getHour() + 11) % 12 + 1, run);
      case "m", "mm" -> pad(time.getMinute(), run);
      case "s", "ss" -> pad(time.getSecond(), run);
      case "sss" -> pad(time.getNano() / 1_000_000, run);
      case "a" -> DateTimeFormatter.ofPattern("a", locale).format(time);
      case "Z" -> offset();
      case "w", "ww" -> pad(week(), run);
      case "G", "GG", "GGG" -> era.getDisplayName(TextStyle.SHORT, locale);
      case "GGGG" -> era.getDisplayName(TextStyle.FULL, locale);
      default -> run;
    };
  }

  private String offset() {
    int minutes = Math.abs(offsetMinutes);
    return (offsetMinutes < 0 ? "-" : "+") + pad(minutes / 60, "HH") + pad(minutes % 60, "mm");
  }

  /**
   * Weeks begin on Sunday, and week 1 has the year's first Thursday; days before it are in week 0.
   */
  private int week() {
    int thursday = time.getDayOfYear() + 4 - time.getDayOfWeek().getValue() % 7;
    return Math.floorDiv(thursday - 1, 7) + 1;
  }

  private static String pad(int number, String run) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, run.length() - digits.length())) + digits;
  }
}
