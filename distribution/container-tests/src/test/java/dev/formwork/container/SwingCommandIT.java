package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.testng.annotations.Test;

public class SwingCommandIT {
  @Test
  public void withNoDisplayThereIsOneClearLine() {
    try (Run run = Run.with(Map.of("JAVA_OPTS", "-Djava.awt.headless=true"), "swing")) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).startsWith("formwork: There is no display");
    }
  }

  @Test
  public void unknownFormIsAnsweredWithThoseThatExist() {
    try (Display display = Display.open();
        Run run = Run.with(Map.of("DISPLAY", display.name()), "swing", "sigup")) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("formwork: There is no form \"sigup\". Deployed: ");
    }
  }
}
