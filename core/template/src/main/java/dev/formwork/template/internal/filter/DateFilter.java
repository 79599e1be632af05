package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Values;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code when | date:format:timezone}. It takes a date, milliseconds or ISO 8601 text; anything
 * else passes unchanged. The format is one of the {@link NamedDateFormat}s or a {@link
 * DatePattern}.
 */
final class DateFilter implements Filter {
  private static final Pattern MILLISECONDS = Pattern.compile("-?\\d+");
  private static final Pattern ISO =
      Pattern.compile(
          "(?<year>\\d{4})-?(?<month>\\d{2})-?(?<day>\\d{2})"
              + "(?:T(?<hour>\\d{2})(?::?(?<minute>\\d{2})(?::?(?<second>\\d{2})(?<fraction>\\.\\d+)?)?)?"
              + "(?<offset>Z|[+-]\\d{2}:?\\d{2})?)?");

  @Override
  public String name() {
    return "date";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    Object value = toDate(input, environment.zone());
    if (!(value instanceof ModelDate date) || !date.isValid()) {
      return value;
    }
    Object format = ModelFunction.argument(arguments, 0);
    String pattern = Values.isTruthy(format) ? Values.toText(format) : "mediumDate";
    Locale locale = environment.locale().equals(Locale.ROOT) ? Locale.US : environment.locale();
    int offset =
        ModelDate.offsetMinutes(Values.display(ModelFunction.argument(arguments, 1))).stream()
            .map(minutes -> minutes * 60)
            .findFirst()
            .orElseGet(() -> date.atZone(environment.zone()).getOffset().getTotalSeconds());
    LocalDateTime time = date.atZone(ZoneOffset.UTC).toLocalDateTime().plusSeconds(offset);
    DatePattern writer = new DatePattern(time, offset / 60, locale);
    NamedDateFormat named = NamedDateFormat.named(pattern);
    if (named == null) {
      return writer.format(pattern);
    }
    return isAmerican(locale)
        ? writer.format(named.americanPattern())
        : named.in(locale).format(time);
  }

  private static boolean isAmerican(Locale locale) {
    return locale.getLanguage().equals("en")
        && (locale.getCountry().isEmpty() || locale.getCountry().equals("US"));
  }

  private static @Nullable Object toDate(@Nullable Object input, ZoneId zone) {
    if (input instanceof Double
        || (input instanceof String text && MILLISECONDS.matcher(text).matches())) {
      return new ModelDate(Values.toNumber(input));
    }
    Matcher iso = input instanceof String text ? ISO.matcher(text) : null;
    return iso != null && iso.matches() ? fromIso(iso, zone) : input;
  }

  /** Parts out of range carry over, as in JavaScript: 30 February is in March. */
  private static ModelDate fromIso(Matcher iso, ZoneId zone) {
    double fraction = Double.parseDouble(Objects.toString(iso.group("fraction"), "0"));
    LocalDateTime time =
        LocalDateTime.of(part(iso, "year"), 1, 1, 0, 0)
            .plusMonths(part(iso, "month") - 1L)
            .plusDays(part(iso, "day") - 1L)
            .plusHours(part(iso, "hour"))
            .plusMinutes(part(iso, "minute"))
            .plusSeconds(part(iso, "second"))
            .plus(Duration.ofMillis(Math.round(fraction * 1000)));
    OptionalInt offset = ModelDate.offsetMinutes(Objects.toString(iso.group("offset"), ""));
    return ModelDate.of(
        offset.isPresent()
            ? time.minusMinutes(offset.getAsInt()).toInstant(ZoneOffset.UTC)
            : time.atZone(zone).toInstant());
  }

  private static int part(Matcher iso, String name) {
    return Integer.parseInt(Objects.toString(iso.group(name), "0"));
  }
}
