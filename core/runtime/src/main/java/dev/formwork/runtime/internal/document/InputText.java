package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a user would type into a field to give its model a value. */
final class InputText {
  /** A double keeps this many digits of any number as it was written. */
  private static final int EXACT_DIGITS = 15;

  private static final Pattern INSTANT = Pattern.compile(".{10}T.{5,18}(Z|[+-]\\d\\d:\\d\\d)");
  private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");
  private static final Map<String, DateTimeFormatter> DATES =
      Map.of(
          "date", format("uuuu-MM-dd"),
          "month", format("uuuu-MM"),
          "week",
              new DateTimeFormatterBuilder()
                  .appendValue(IsoFields.WEEK_BASED_YEAR, 4)
                  .appendLiteral("-W")
                  .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
                  .toFormatter(Locale.ROOT),
          "time", format("HH:mm:ss.SSS"),
          "datetime-local", format("uuuu-MM-dd'T'HH:mm:ss.SSS"));

  private InputText() {}

  /** The text for a value, or null if no text gives it. */
  static @Nullable String of(@Nullable Object value, BoundField field, String type) {
    if (value == null) {
      return "";
    }
    if (isNumeric(type)) {
      return value instanceof Double number && Double.isFinite(number)
          ? Values.toText(number)
          : null;
    }
    DateTimeFormatter date = DATES.get(type);
    if (date != null) {
      return value instanceof String text ? dateText(text, date, type, field) : null;
    }
    Optional<String> separator = ControlDriver.directive(field.element(), "ng-list");
    String text = separator.isPresent() ? joined(value, separator.get(), field) : plain(value);
    boolean fits =
        text != null
            && (type.equals("textarea") || (text.indexOf('\n') < 0 && text.indexOf('\r') < 0))
            && (!type.equals("color") || COLOR.matcher(text).matches());
    return fits ? text : null;
  }

  /** The rule under which a field of this type reports input that it cannot read. */
  static String errorKey(String type) {
    return isNumeric(type) || DATES.containsKey(type) ? type.replace("-", "") : ControlDriver.PARSE;
  }

  private static boolean isNumeric(String type) {
    return type.equals("number") || type.equals("range");
  }

  private static @Nullable String plain(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal exact = new BigDecimal(Values.toText(number));
      return exact.precision() <= EXACT_DIGITS && exact.scale() >= 0 ? exact.toPlainString() : null;
    }
    return value instanceof String text ? text : null;
  }

  private static @Nullable String joined(Object value, String written, BoundField field) {
    if (!(value instanceof ModelList items)) {
      return null;
    }
    String joint = written.isEmpty() ? ", " : written;
    boolean trims = !ControlDriver.directive(field.element(), "ng-trim").orElse("").equals("false");
    String separator = trims && !joint.isBlank() ? Values.trim(joint) : joint;
    List<String> texts = new ArrayList<>();
    for (Object item : items) {
      String text = plain(item);
      if (text == null || text.contains(separator)) {
        return null;
      }
      texts.add(text);
    }
    return String.join(joint, texts);
  }

  /** An instant, as submissions hold them, becomes the field's own syntax. It judges the rest. */
  private static @Nullable String dateText(
      String text, DateTimeFormatter syntax, String type, BoundField field) {
    if (!INSTANT.matcher(text).matches()) {
      return text;
    }
    try {
      OffsetDateTime instant = OffsetDateTime.parse(text);
      // Midnight in Berlin names its own day, and not the one that it still is in London.
      boolean namesDay = !type.contains("time") && !text.endsWith("Z");
      return namesDay
          ? syntax.format(instant)
          : syntax.format(instant.atZoneSameInstant(zoneOf(field)));
    } catch (DateTimeException noSuchMoment) {
      return null;
    }
  }

  private static ZoneId zoneOf(BoundField field) {
    OptionalInt minutes =
        field.model().options().option("timezone") instanceof String name
            ? ModelDate.offsetMinutes(name)
            : OptionalInt.empty();
    return minutes.isPresent()
        ? ZoneOffset.ofTotalSeconds(minutes.getAsInt() * 60)
        : field.model().scope().zone();
  }

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
  }
}
