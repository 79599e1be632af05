package dev.formwork.template.internal.control.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.testng.annotations.Test;

public class DateSyntaxTest {
  private static final LocalDateTime EARLIER = LocalDateTime.parse("2023-01-31T08:15:30.250");

  @Test
  public void aDateKeepsTheEarlierTimeOfDay() {
    assertThat(DateSyntax.DATE.parse("2024-02-29", EARLIER))
        .contains(LocalDateTime.parse("2024-02-29T08:15:30.250"));
  }

  @Test
  public void aTimeKeepsTheEarlierDayButNotItsSeconds() {
    assertThat(DateSyntax.TIME.parse("17:05", EARLIER))
        .contains(LocalDateTime.parse("2023-01-31T17:05"));
  }

  @Test
  public void aMonthTooShortForTheEarlierDayOverflows() {
    assertThat(DateSyntax.MONTH.parse("2023-02", EARLIER))
        .contains(LocalDateTime.parse("2023-03-03T08:15:30.250"));
  }

  @Test
  public void aWeekIsItsThursday() {
    assertThat(DateSyntax.WEEK.parse("2020-W53", DateSyntax.EPOCH))
        .contains(LocalDateTime.parse("2020-12-31T00:00"));
  }

  @Test
  public void weeksAreWrittenAsStartingOnSunday() {
    assertThat(DateSyntax.WEEK.format(LocalDateTime.parse("2024-01-06T00:00")))
        .isEqualTo("2024-W01");
    assertThat(DateSyntax.WEEK.format(LocalDateTime.parse("2024-01-07T00:00")))
        .isEqualTo("2024-W02");
  }

  @Test
  public void secondsCanBeShortenedOrLeftOut() {
    assertThat(DateSyntax.TIME.format(EARLIER)).isEqualTo("08:15:30.250");
    assertThat(DateSyntax.TIME.format(EARLIER, "ss")).isEqualTo("08:15:30");
    assertThat(DateSyntax.DATE_TIME.format(EARLIER, "")).isEqualTo("2023-01-31T08:15");
  }
}
