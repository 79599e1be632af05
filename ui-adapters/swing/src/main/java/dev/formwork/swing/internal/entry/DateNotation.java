package dev.formwork.swing.internal.entry;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times in a locale's short form, or in ISO's. Years have four digits: guessing a century
 * would store what the user did not say.
 */
final class DateNotation implements Notation {
  private static final LocalDateTime EXAMPLE = LocalDateTime.of(2030, 12, 31, 14, 30);

  private final TemporalQuery<TemporalAccessor> kind;
  private final DateTimeFormatter iso;
  private final DateTimeFormatter shown;
  private final DateTimeFormatter exact;
  private final List<DateTimeFormatter> accepted;

  private DateNotation(
      TemporalQuery<TemporalAccessor> kind, DateTimeFormatter iso, String pattern, Locale locale) {
    this.kind = kind;
    this.iso = iso;
    String withSeconds = pattern.replace("mm", "mm:ss");
    String allDay = pattern.replaceAll(" ?a ?(?=h)| ?a$", "").replace('h', 'H');
    shown = formatter(pattern, locale);
    exact = formatter(withSeconds, locale);
    accepted =
        Stream.concat(
                Stream.of(pattern, withSeconds, allDay, pattern.replace(" a", "a"))
                    .map(each -> formatter(each.replaceAll("([dMHh])\\1", "$1"), locale)),
                Stream.of(iso))
            .toList();
  }

  static DateNotation of(String type, Locale locale) {
    String date = pattern(FormatStyle.SHORT, null, locale).replaceAll("y+", "uuuu");
    String time = pattern(null, FormatStyle.SHORT, locale).replace('B', 'a');
    return switch (type) {
      case "date" ->
          new DateNotation(LocalDate::from, DateTimeFormatter.ISO_LOCAL_DATE, date, locale);
      case "time" ->
          new DateNotation(LocalTime::from, DateTimeFormatter.ISO_LOCAL_TIME, time, locale);
      case "month" ->
          new DateNotation(
              YearMonth::from,
              formatter("uuuu-MM", locale),
              date.replaceAll("d+\\W+|\\W+d+$", "").strip(),
              locale);
      default ->
          new DateNotation(
              LocalDateTime::from,
              DateTimeFormatter.ISO_LOCAL_DATE_TIME,
              date + " " + time,
              locale);
    };
  }

  private static String pattern(
      @Nullable FormatStyle date, @Nullable FormatStyle time, Locale locale) {
    return Notation.plain(
        DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            date, time, IsoChronology.INSTANCE, locale));
  }

  private static DateTimeFormatter formatter(String pattern, Locale locale) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(locale)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  @Override
  public Optional<String> read(String typed) {
    String text = Notation.plain(typed);
    if (text.isEmpty()) {
      return Optional.of("");
    }
    return accepted.stream()
        .flatMap(format -> parse(text, format).stream())
        .findFirst()
        .map(Object::toString);
  }

  @Override
  public String write(String value) {
    return parse(value, iso)
        .map(moment -> (moment.toString().matches(".*:.*:.*") ? exact : shown).format(moment))
        .orElse(value);
  }

  @Override
  public String example() {
    return shown.format(EXAMPLE);
  }

  private Optional<TemporalAccessor> parse(String text, DateTimeFormatter format) {
    try {
      return Optional.of(format.parse(text, kind));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
