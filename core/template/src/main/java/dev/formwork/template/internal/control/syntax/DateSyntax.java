package dev.formwork.template.internal.control.syntax;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of the five date and time inputs, as wall-clock time with no zone.
 *
 * <p>Two readers look at this text. The browser is strict: {@link #sanitize} empties the 30th of
 * February. AngularJS is lenient: {@link #parse} lays the parts that the text names over an earlier
 * date and lets them overflow, so choosing February in a month field that held the 31st of January
 * gives a day in March.
 */
public enum DateSyntax {
  DATE("date", Parts.DAY),
  TIME("time", Parts.CLOCK),
  DATE_TIME("datetimelocal", Parts.DAY + "[T ]" + Parts.CLOCK),
  WEEK("week", Parts.YEAR + "-W(?<week>\\d\\d)"),
  MONTH("month", Parts.MONTH);

  /** What the parts that a text does not name are taken from when there is no earlier date. */
  public static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  private static final LocalDateTime FIRST = LocalDateTime.of(1, 1, 1, 0, 0);

  /** The last moment that a JavaScript date can hold. */
  private static final LocalDateTime LAST = LocalDateTime.of(275_760, 9, 13, 0, 0);

  private static final int NANOS_PER_MILLI = 1_000_000;

  private final String errorKey;
  private final Pattern pattern;

  DateSyntax(String errorKey, String pattern) {
    this.errorKey = errorKey;
    this.pattern = Pattern.compile(pattern);
  }

  /** The key in {@code $error} under which unreadable text is reported. */
  public String errorKey() {
    return errorKey;
  }

  /** Whether the text has a time of day. */
  public boolean hasClock() {
    return this == TIME || this == DATE_TIME;
  }

  /** Reads the text, taking what it leaves unsaid from {@code earlier}. */
  public Optional<LocalDateTime> parse(String text, LocalDateTime earlier) {
    Matcher parts = pattern.matcher(text);
    return parts.matches() ? Optional.of(combine(parts, earlier)) : Optional.empty();
  }

  /** Writes a date in full, with seconds and milliseconds where there is a clock. */
  public String format(LocalDateTime date) {
    return format(date, "ss.sss");
  }

  /**
   * Writes a date.
   *
   * @param seconds what follows the minutes: {@code ss.sss}, {@code ss} or nothing
   */
  public String format(LocalDateTime date, String seconds) {
    return switch (this) {
      case MONTH -> pad(date.getYear(), 4) + "-" + pad(date.getMonthValue(), 2);
      case DATE -> MONTH.format(date) + "-" + pad(date.getDayOfMonth(), 2);
      case WEEK -> pad(date.getYear(), 4) + "-W" + pad(weekOf(date.toLocalDate()), 2);
      case DATE_TIME -> DATE.format(date) + "T" + TIME.format(date, seconds);
      case TIME -> {
        String rest =
            seconds
                .replace("sss", pad(date.getNano() / NANOS_PER_MILLI, 3))
                .replace("ss", pad(date.getSecond(), 2))
                .replace("s", Integer.toString(date.getSecond()));
        String minutes = pad(date.getHour(), 2) + ":" + pad(date.getMinute(), 2);
        yield rest.isEmpty() ? minutes : minutes + ":" + rest;
      }
    };
  }

  /** The value that a browser reports for this text: empty unless it names a real moment. */
  String sanitize(String text) {
    Matcher parts = pattern.matcher(text);
    if (!parts.matches()) {
      return "";
    }
    LocalDateTime date = combine(parts, EPOCH);
    if (date.isBefore(FIRST) || date.isAfter(LAST) || overflowed(parts, date)) {
      return "";
    }
    return this == DATE_TIME ? shortest(date) : text;
  }

  private LocalDateTime combine(Matcher parts, LocalDateTime earlier) {
    LocalDate day =
        switch (this) {
          case TIME -> earlier.toLocalDate();
          case WEEK -> firstThursday(number(parts, "year")).plusWeeks(number(parts, "week") - 1L);
          case MONTH -> firstOfMonth(parts).plusDays(earlier.getDayOfMonth() - 1L);
          case DATE, DATE_TIME -> firstOfMonth(parts).plusDays(number(parts, "day") - 1L);
        };
    if (!hasClock()) {
      return day.atTime(earlier.toLocalTime());
    }
    String fraction = parts.group("fraction");
    int millis = fraction == null ? 0 : Integer.parseInt((fraction + "00").substring(0, 3));
    return day.atTime(LocalTime.MIDNIGHT)
        .plusHours(number(parts, "hour"))
        .plusMinutes(number(parts, "minute"))
        .plusSeconds(number(parts, "second"))
        .plus(millis, ChronoUnit.MILLIS);
  }

  private boolean overflowed(Matcher parts, LocalDateTime date) {
    return switch (this) {
      case WEEK -> date.getYear() != number(parts, "year");
      case MONTH, DATE -> date.getMonthValue() != number(parts, "month");
      case DATE_TIME -> DATE.overflowed(parts, date) || TIME.overflowed(parts, date);
      case TIME ->
          number(parts, "hour") > 23
              || number(parts, "minute") > 59
              || number(parts, "second") > 59;
    };
  }

  /** A browser drops a date-time's zero seconds and the final zeros of its fraction. */
  private String shortest(LocalDateTime date) {
    if (date.getNano() != 0) {
      return format(date).replaceFirst("0+$", "");
    }
    return format(date, date.getSecond() == 0 ? "" : "ss");
  }

  /** AngularJS counts weeks from Sunday, within the date's own year, so there is a week 0. */
  private static int weekOf(LocalDate day) {
    LocalDate thursday = day.plusDays(4L - day.getDayOfWeek().getValue() % 7);
    return 1 + (int) ChronoUnit.WEEKS.between(firstThursday(day.getYear()), thursday);
  }

  private static LocalDate firstThursday(int year) {
    return LocalDate.of(year, 1, 1).with(TemporalAdjusters.nextOrSame(DayOfWeek.THURSDAY));
  }

  private static LocalDate firstOfMonth(Matcher parts) {
    return LocalDate.of(number(parts, "year"), 1, 1).plusMonths(number(parts, "month") - 1L);
  }

  private static int number(Matcher parts, String name) {
    String digits = parts.group(name);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static String pad(int number, int width) {
    return String.format(Locale.ROOT, "%0" + width + "d", number);
  }

  /** The pieces of the patterns; an enum's constants cannot use its own static fields. */
  private static final class Parts {
    static final String YEAR = "(?<year>\\d{4,8})";
    static final String MONTH = YEAR + "-(?<month>\\d\\d)";
    static final String DAY = MONTH + "-(?<day>\\d\\d)";
    static final String CLOCK =
        "(?<hour>\\d\\d):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.(?<fraction>\\d{1,3}))?)?";
  }
}
