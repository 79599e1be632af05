package dev.formwork.deployer.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.testng.annotations.Test;

public class ChangeDebouncerTest {
  private static final Changes NOTHING = new Changes(Set.of(), Set.of());
  private static final Changes WRITTEN = new Changes(Set.of("a"), Set.of());

  @Test
  public void reportsAFileOnceItHasStoppedGrowing() {
    var settling = new ChangeDebouncer(Map.of());

    assertThat(settling.see(Map.of("a", 1), millis(0))).isEqualTo(NOTHING);
    assertThat(settling.see(Map.of("a", 2), millis(60))).isEqualTo(NOTHING);
    assertThat(settling.see(Map.of("a", 2), millis(80))).isEqualTo(NOTHING);
    assertThat(settling.isPending()).isTrue();
    assertThat(settling.see(Map.of("a", 2), millis(120))).isEqualTo(WRITTEN);
    assertThat(settling.isPending()).isFalse();
    assertThat(settling.see(Map.of("a", 2), millis(900))).isEqualTo(NOTHING);
  }

  @Test
  public void takesDeletingAndWritingAgainForOneWrite() {
    var settling = new ChangeDebouncer(Map.of("a", 1));

    assertThat(settling.see(Map.of(), millis(0))).isEqualTo(NOTHING);
    assertThat(settling.see(Map.of(), millis(200))).isEqualTo(NOTHING);
    assertThat(settling.see(Map.of("a", 2), millis(250))).isEqualTo(NOTHING);
    assertThat(settling.see(Map.of("a", 2), millis(400))).isEqualTo(WRITTEN);
  }

  @Test
  public void reportsAFileThatStaysAway() {
    var settling = new ChangeDebouncer(Map.of("a", 1));
    settling.see(Map.of(), millis(0));

    assertThat(settling.see(Map.of(), millis(300))).isEqualTo(new Changes(Set.of(), Set.of("a")));
  }

  @Test
  public void forgetsAFileThatOnlyPassedThrough() {
    var settling = new ChangeDebouncer(Map.of());
    settling.see(Map.of("a", 1), millis(0));

    assertThat(settling.see(Map.of(), millis(900))).isEqualTo(NOTHING);
    assertThat(settling.isPending()).isFalse();
  }

  private static long millis(long millis) {
    return Duration.ofMillis(millis).toNanos();
  }
}
