package dev.formwork.value;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The methods of JavaScript's dates. Local time is that of the caller's zone. */
final class DateMethods {
  /** The parts of a date, in the order in which setters take them. */
  private static final List<String> PARTS =
      List.of("FullYear", "Month", "Date", "Hours", "Minutes", "Seconds", "Milliseconds");

  private static final int HOURS = 3;
  private static final double MAX_YEAR = 300_000;
  private static final double MAX_MILLIS = 1e16;
  private static final String US_DATE = "M/d/y";
  private static final String US_TIME = "h:mm:ss a";

  static final Map<String, BuiltIn> ALL = all();

  private DateMethods() {}

  private static Map<String, BuiltIn> all() {
    Map<String, BuiltIn> all = new HashMap<>();
    addParts(all, "", Call::zone);
    addParts(all, "UTC", call -> ZoneOffset.UTC);
    all.put("getTime", call -> date(call).time());
    all.put("valueOf", call -> date(call).time());
    all.put("setTime", call -> move(call, Coercion.toNumber(call.argument(0))));
    all.put("getYear", getter(Call::zone, moment -> moment.getYear() - 1900));
    all.put("getTimezoneOffset", getter(Call::zone, m -> -m.getOffset().getTotalSeconds() / 60.0));
    all.put("toISOString", call -> date(call).toIsoString());
    all.put("toJSON", call -> date(call).isValid() ? date(call).toIsoString() : null);
    all.put("toDateString", call -> text(call, call.zone(), DateText.DATE::format));
    all.put("toTimeString", call -> text(call, call.zone(), DateText::time));
    all.put("toUTCString", call -> text(call, ZoneOffset.UTC, DateText.HTTP::format));
    all.put("toLocaleDateString", call -> localized(call, true, false));
    all.put("toLocaleTimeString", call -> localized(call, false, true));
    all.put("toLocaleString", call -> localized(call, true, true));
    return Map.copyOf(all);
  }

  private static void addParts(Map<String, BuiltIn> to, String infix, Function<Call, ZoneId> zone) {
    for (int i = 0; i < PARTS.size(); i++) {
      int part = i;
      to.put("get" + infix + PARTS.get(i), getter(zone, moment -> parts(moment)[part]));
      to.put("set" + infix + PARTS.get(i), call -> set(call, part, zone.apply(call)));
    }
    to.put("get" + infix + "Day", getter(zone, moment -> moment.getDayOfWeek().getValue() % 7));
  }

  private static BuiltIn getter(Function<Call, ZoneId> zone, ToDoubleFunction<ZonedDateTime> part) {
    return call ->
        date(call).isValid() ? part.applyAsDouble(date(call).atZone(zone.apply(call))) : Double.NaN;
  }

  private static double[] parts(ZonedDateTime moment) {
    int millis = moment.getNano() / 1_000_000;
    return new double[] {
      moment.getYear(),
      moment.getMonthValue() - 1,
      moment.getDayOfMonth(),
      moment.getHour(),
      moment.getMinute(),
      moment.getSecond(),
      millis
    };
  }

  /** A setter also takes the smaller parts of its half: {@code setHours(h, m, s, ms)}. */
  private static double set(Call call, int first, ZoneId zone) {
    ModelDate date = date(call);
    if (!date.isValid() && first != 0) {
      return Double.NaN;
    }
    double[] parts = parts(date.isValid() ? date.atZone(zone) : LocalDate.EPOCH.atStartOfDay(zone));
    int end =
        Math.min(
            first < HOURS ? HOURS : parts.length, first + Math.max(1, call.arguments().size()));
    for (int i = first; i < end; i++) {
      double given = Coercion.toNumber(call.argument(i - first));
      parts[i] = given - given % 1;
    }
    return move(call, time(parts, zone));
  }

  /** Parts out of range carry over: day 0 is the last of the month before. */
  private static double time(double[] parts, ZoneId zone) {
    double months = parts[0] * 12 + parts[1];
    double hours = (parts[2] - 1) * 24 + parts[3];
    double millis = ((hours * 60 + parts[4]) * 60 + parts[5]) * 1000 + parts[6];
    if (!(Math.abs(months) < MAX_YEAR * 12 && Math.abs(millis) < MAX_MILLIS)) {
      return Double.NaN;
    }
    return LocalDateTime.of(0, 1, 1, 0, 0)
        .plusMonths((long) months)
        .plus(Duration.ofMillis((long) millis))
        .atZone(zone)
        .toInstant()
        .toEpochMilli();
  }

  private static double move(Call call, double time) {
    date(call).setTime(time);
    return date(call).time();
  }

  private static String localized(Call call, boolean withDate, boolean withTime) {
    Locale locale = call.locale(0, Locale.US);
    boolean american = locale.equals(Locale.US) || locale.equals(Locale.ENGLISH);
    List<String> patterns = new ArrayList<>();
    if (withDate) {
      patterns.add(
          american ? US_DATE : pattern(FormatStyle.SHORT, null, locale).replaceAll("y+", "y"));
    }
    if (withTime) {
      patterns.add(american ? US_TIME : pattern(null, FormatStyle.MEDIUM, locale));
    }
    return text(
        call,
        call.zone(),
        DateTimeFormatter.ofPattern(String.join(", ", patterns), locale)::format);
  }

  private static String pattern(
      @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        date, time, IsoChronology.INSTANCE, locale);
  }

  private static String text(Call call, ZoneId zone, Function<ZonedDateTime, String> format) {
    return date(call).isValid() ? format.apply(date(call).atZone(zone)) : DateText.INVALID;
  }

  private static ModelDate date(Call call) {
    return call.self(ModelDate.class, "a date");
  }
}
