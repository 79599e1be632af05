package dev.formwork.web.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.testng.annotations.Test;

public class PaceTest {
  @Test
  public void burstPassesAndTheRestWaitsHoweverLongThePauseWas() {
    var pace = new Pace(10, 0);
    for (long now : new long[] {0, Duration.ofHours(1).toNanos()}) {
      for (int i = 0; i < 20; i++) {
        assertThat(pace.after(now)).isZero();
      }
      assertThat(pace.after(now)).hasMillis(100);
      assertThat(pace.after(now)).hasMillis(200);
    }
  }
}
