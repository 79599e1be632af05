package dev.formwork.value;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns Java's single values into the model values that stand for them. */
final class FromJava {
  private FromJava() {}

  static @Nullable Object adopt(@Nullable Object value, ZoneId zone) {
    if (value == null
        || Coercion.isPrimitive(value)
        || value instanceof ModelObject
        || value instanceof ModelList
        || value instanceof ModelDate
        || value instanceof Exposed
        || value instanceof ModelFunction) {
      return value;
    }
    return convert(value, zone);
  }

  private static @Nullable Object convert(Object value, ZoneId zone) {
    if (value instanceof Float || value instanceof BigDecimal) {
      return Double.valueOf(value.toString());
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Optional<?> optional) {
      return adopt(optional.orElse(null), zone);
    }
    if (value instanceof java.util.Date date) {
      return adoptLegacy(date);
    }
    Instant instant = value instanceof TemporalAccessor ? instantOf(value, zone) : null;
    if (instant != null) {
      return new ModelDate(instant, value);
    }
    Method lambda = JavaClasses.lambdaMethod(value.getClass());
    return lambda == null ? value : new JavaMethod(value, List.of(lambda));
  }

  @SuppressWarnings("JavaUtilDate") // toInstant() fails for the dates of java.sql
  private static ModelDate adoptLegacy(java.util.Date date) {
    Instant instant = Instant.ofEpochMilli(date.getTime());
    return new ModelDate(instant, instant);
  }

  /** Times of day fall on the first day of 1970, as they do in a time field. */
  private static @Nullable Instant instantOf(Object value, ZoneId zone) {
    if (value instanceof Instant
        || value instanceof ZonedDateTime
        || value instanceof OffsetDateTime) {
      return Instant.from((TemporalAccessor) value);
    }
    if (value instanceof LocalDateTime local) {
      return local.atZone(zone).toInstant();
    }
    if (value instanceof LocalDate date) {
      return instantOf(date.atStartOfDay(), zone);
    }
    if (value instanceof LocalTime time) {
      return instantOf(time.atDate(LocalDate.EPOCH), zone);
    }
    return value instanceof YearMonth month ? instantOf(month.atDay(1), zone) : null;
  }
}
