package dev.formwork.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.testng.annotations.Test;

public class LogLineTest {
  private final Logger logger = new LoggerContext().getLogger("any");

  @Test
  public void itSaysTimeLevelAndMessage() {
    var event = new LoggingEvent("", logger, Level.INFO, "{} is 100%", null, new Object[] {"Zoë"});
    LocalDateTime time = LocalDateTime.parse("2025-03-04T15:06:07.089");
    event.setInstant(time.atZone(ZoneId.systemDefault()).toInstant());

    assertThat(new LogLine().doLayout(event))
        .isEqualTo("2025-03-04 15:06:07.089 INFO  Zoë is 100%" + System.lineSeparator());
  }

  @Test
  public void aFailureFollowsWithItsCauses() {
    var failure = new IllegalStateException("no store", new IOException("disk full"));
    var event = new LoggingEvent("", logger, Level.ERROR, "It failed", failure, null);

    assertThat(new LogLine().doLayout(event))
        .containsSubsequence(
            " ERROR It failed" + System.lineSeparator(),
            "IllegalStateException: no store",
            "at dev.formwork.launcher.LogLineTest",
            "Caused by: java.io.IOException: disk full")
        .endsWith(System.lineSeparator());
  }
}
