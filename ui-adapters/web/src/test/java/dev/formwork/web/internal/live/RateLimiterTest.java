package dev.formwork.web.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.testng.annotations.Test;

public class RateLimiterTest {
  @Test
  public void burstPassesAndTheRestWaitsHoweverLongThePauseWas() {
    var rateLimiter = new RateLimiter(10, 0);
    for (long now : new long[] {0, Duration.ofHours(1).toNanos()}) {
      for (int i = 0; i < 20; i++) {
        assertThat(rateLimiter.after(now)).isZero();
      }
      assertThat(rateLimiter.after(now)).hasMillis(100);
      assertThat(rateLimiter.after(now)).hasMillis(200);
    }
  }
}
