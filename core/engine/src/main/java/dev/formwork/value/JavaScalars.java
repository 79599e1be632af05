package dev.formwork.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Converts a single model value to a Java number, text, constant, date or time, losing nothing. */
final class JavaScalars {
  private static final Map<Class<?>, Function<BigDecimal, Object>> NUMBERS =
      Map.ofEntries(
          Map.entry(Integer.class, BigDecimal::intValueExact),
          Map.entry(Long.class, BigDecimal::longValueExact),
          Map.entry(Short.class, BigDecimal::shortValueExact),
          Map.entry(Byte.class, BigDecimal::byteValueExact),
          Map.entry(Float.class, BigDecimal::floatValue),
          Map.entry(Double.class, BigDecimal::doubleValue),
          Map.entry(Number.class, BigDecimal::doubleValue),
          Map.entry(BigInteger.class, BigDecimal::toBigIntegerExact),
          Map.entry(BigDecimal.class, number -> number));
  private static final Map<Class<?>, Function<ZonedDateTime, Object>> MOMENTS =
      Map.of(
          Instant.class, ZonedDateTime::toInstant,
          ZonedDateTime.class, moment -> moment,
          OffsetDateTime.class, ZonedDateTime::toOffsetDateTime,
          LocalDateTime.class, ZonedDateTime::toLocalDateTime,
          LocalDate.class, ZonedDateTime::toLocalDate,
          LocalTime.class, ZonedDateTime::toLocalTime,
          YearMonth.class, YearMonth::from,
          java.util.Date.class, moment -> java.util.Date.from(moment.toInstant()));
  private static final Map<Class<?>, Function<String, Object>> PARSED =
      Map.of(
          UUID.class, UUID::fromString,
          URI.class, URI::create,
          Duration.class, Duration::parse,
          Period.class, Period::parse,
          ZoneId.class, ZoneId::of,
          Currency.class, Currency::getInstance,
          Locale.class, Locale::forLanguageTag);

  /** Beyond this many digits or this exponent, exact conversion could take very long. */
  private static final int MAX_DIGITS = 1000;

  private JavaScalars() {}

  /** Returns the converted value, or null if the type cannot hold it. */
  static @Nullable Object convert(Object value, Class<?> type, ZoneId zone) {
    Class<?> boxed = box(type);
    if (boxed.isInstance(value)) {
      return value;
    }
    try {
      Function<BigDecimal, Object> number = NUMBERS.get(boxed);
      if (number != null) {
        BigDecimal decimal = decimal(value);
        return decimal == null ? null : number.apply(decimal);
      }
      Function<ZonedDateTime, Object> moment = MOMENTS.get(boxed);
      return moment == null ? textual(value, boxed) : temporal(value, boxed, moment, zone);
    } catch (ArithmeticException | IllegalArgumentException | DateTimeException unfit) {
      return null;
    }
  }

  static Class<?> box(Class<?> type) {
    return type.isPrimitive()
        ? java.lang.invoke.MethodType.methodType(type).wrap().returnType()
        : type;
  }

  private static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal decimal = NumberText.shortest(number);
      return decimal.scale() < 0 ? decimal.setScale(0, RoundingMode.UNNECESSARY) : decimal;
    }
    if (value instanceof String text && text.length() <= MAX_DIGITS) {
      BigDecimal decimal = new BigDecimal(Coercion.trim(text));
      return Math.abs((long) decimal.scale()) <= MAX_DIGITS ? decimal : null;
    }
    return null;
  }

  private static @Nullable Object temporal(
      Object value, Class<?> type, Function<ZonedDateTime, Object> conversion, ZoneId zone) {
    Object date = value;
    if (value instanceof String text) {
      if (type == LocalTime.class && text.indexOf('T') < 0) {
        return LocalTime.parse(text);
      }
      date = new ModelDate(DateText.parse(text, zone));
    }
    if (!(date instanceof ModelDate moment) || !moment.isValid()) {
      return null;
    }
    Object origin = moment.origin();
    return type.isInstance(origin) ? origin : conversion.apply(moment.atZone(zone));
  }

  private static @Nullable Object textual(Object value, Class<?> type) {
    if (type == String.class || type == CharSequence.class) {
      boolean hasText = Coercion.isPrimitive(value) || value instanceof ModelDate;
      return !hasText ? null : value instanceof ModelDate ? value.toString() : Values.toText(value);
    }
    if (!(value instanceof String text)) {
      return null;
    }
    if (type == Boolean.class) {
      return (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
    }
    if (type == Character.class) {
      return text.length() == 1 ? text.charAt(0) : null;
    }
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(text))
          .findFirst()
          .orElse(null);
    }
    Function<String, Object> parser = PARSED.get(type);
    return parser == null ? null : parser.apply(text);
  }
}
