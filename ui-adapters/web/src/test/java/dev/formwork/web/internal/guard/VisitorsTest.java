package dev.formwork.web.internal.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.testng.annotations.Test;

public class VisitorsTest {
  @Test
  public void theZoneIsUtcUnlessOneIsConfigured() {
    assertThat(Visitors.zoneIn(key -> Optional.empty())).isEqualTo(ZoneOffset.UTC);
    assertThat(Visitors.zoneIn(key -> Optional.of("Asia/Tokyo")))
        .isEqualTo(ZoneId.of("Asia/Tokyo"));
    assertThatThrownBy(() -> Visitors.zoneIn(key -> Optional.of("Tokyo")))
        .hasMessageContainingAll("formwork.time-zone must be a time zone", "\"Tokyo\"");
  }
}
