package dev.formwork.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates as JavaScript reads and writes them. */
final class DateText {
  static final String INVALID = "Invalid Date";
  static final DateTimeFormatter DATE = english("EEE MMM dd uuuu");
  static final DateTimeFormatter TIME = english("HH:mm:ss 'GMT'xx");
  static final DateTimeFormatter HTTP = english("EEE, dd MMM uuuu HH:mm:ss 'GMT'");

  private static final DateTimeFormatter ZONE_NAME = english("zzzz");
  private static final DateTimeFormatter ISO_AFTER_YEAR = english("-MM-dd'T'HH:mm:ss.SSS'Z'");
  private static final Pattern ISO =
      Pattern.compile(
          "(\\d{4}|[+-]\\d{6})(?:-(\\d\\d)(?:-(\\d\\d))?)?"
              + "(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d+))?)?(Z|[+-]\\d\\d:?\\d\\d)?)?");
  private static final Pattern OFFSET = Pattern.compile("(?:GMT|UTC?|Z)?(?:([+-])(\\d{1,4}))?");
  private static final Map<String, Integer> US_ZONES =
      Map.of(
          "EDT", -4, "EST", -5, "CDT", -5, "CST", -6, "MDT", -6, "MST", -7, "PDT", -7, "PST", -8);

  private DateText() {}

  static String iso(ZonedDateTime utc) {
    int year = utc.getYear();
    return String.format(Locale.ROOT, year >= 0 && year <= 9999 ? "%04d" : "%+07d", year)
        + ISO_AFTER_YEAR.format(utc);
  }

  static String full(ModelDate date, ZoneId zone) {
    return date.isValid()
        ? DATE.format(date.atZone(zone)) + " " + time(date.atZone(zone))
        : INVALID;
  }

  static String time(ZonedDateTime moment) {
    boolean utc = moment.getZone().normalized().equals(ZoneOffset.UTC);
    String name = utc ? "Coordinated Universal Time" : ZONE_NAME.format(moment);
    return TIME.format(moment) + " (" + name + ")";
  }

  /** Returns the milliseconds that ISO text stands for, or NaN. */
  static double parse(String text, ZoneId zone) {
    Matcher iso = ISO.matcher(text);
    if (!iso.matches()) {
      return Double.NaN;
    }
    try {
      int millis = Integer.parseInt((Objects.toString(iso.group(7), "") + "000").substring(0, 3));
      return LocalDate.of(part(iso, 1, 0), part(iso, 2, 1), part(iso, 3, 1))
          .atTime(part(iso, 4, 0), part(iso, 5, 0), part(iso, 6, 0), millis * 1_000_000)
          .atZone(iso.group(8) == null ? zone : ZoneOffset.of(iso.group(8)))
          .toInstant()
          .toEpochMilli();
    } catch (DateTimeException noSuchDate) {
      return Double.NaN;
    }
  }

  static OptionalInt offsetMinutes(String timezone) {
    String name = timezone.replace(":", "").strip().toUpperCase(Locale.ROOT);
    Integer hours = US_ZONES.get(name);
    if (hours != null) {
      return OptionalInt.of(hours * 60);
    }
    Matcher offset = OFFSET.matcher(name);
    if (name.isEmpty() || !offset.matches()) {
      return OptionalInt.empty();
    }
    String digits = Objects.toString(offset.group(2), "0");
    int number = Integer.parseInt(digits);
    int minutes = digits.length() <= 2 ? number * 60 : number / 100 * 60 + number % 100;
    return OptionalInt.of("-".equals(offset.group(1)) ? -minutes : minutes);
  }

  private static int part(Matcher match, int group, int absent) {
    return match.group(group) == null ? absent : Integer.parseInt(match.group(group));
  }

  private static DateTimeFormatter english(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US);
  }
}
