package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.value.ModelDate;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Set;

/**
 * {@code past} and {@code future}, as precise as the input: today is neither, nor is this month.
 */
public final class TimeRule implements Rule {
  private static final String OR_PRESENT = "orPresent";

  private final String name;
  private final int direction;

  private TimeRule(String name, int direction) {
    this.name = name;
    this.direction = direction;
  }

  /** Returns {@code past}. */
  public static TimeRule past() {
    return new TimeRule("past", -1);
  }

  /** Returns {@code future}. */
  public static TimeRule future() {
    return new TimeRule("future", 1);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<String> options() {
    return Set.of(OR_PRESENT);
  }

  @Override
  public Verdict check(Input input) {
    if ("false".equals(input.parameter(String.class).orElse(""))) {
      return Verdict.valid();
    }
    boolean orPresent = input.field().declaration().has(OR_PRESENT);
    try {
      int side = Integer.signum(compareWithNow(input));
      Verdict verdict = Verdict.of(side == direction || (side == 0 && orPresent));
      return orPresent ? verdict.variant(OR_PRESENT) : verdict;
    } catch (DateTimeException noDate) {
      return Verdict.invalid();
    }
  }

  private static int compareWithNow(Input input) {
    String text = input.text();
    ZonedDateTime now = input.now();
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return LocalDate.parse(text).compareTo(now.toLocalDate());
    } else if (text.matches("\\d{4}-\\d\\d")) {
      return YearMonth.parse(text).compareTo(YearMonth.from(now));
    } else if (text.matches("\\d{4}-W\\d\\d")) {
      return LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE)
          .compareTo(now.toLocalDate().with(DayOfWeek.MONDAY));
    } else if (text.matches("\\d\\d:[\\d:.]+")) {
      return LocalTime.parse(text).compareTo(now.toLocalTime());
    } else if (input.value() instanceof ModelDate date && date.isValid()) {
      return date.toInstant().compareTo(now.toInstant());
    } else if (text.matches("[\\d-]+T[\\d:.]+")) {
      return LocalDateTime.parse(text).compareTo(now.toLocalDateTime());
    }
    return OffsetDateTime.parse(text).toInstant().compareTo(now.toInstant());
  }
}
