package dev.formwork.container.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.testng.annotations.Test;

/** The journeys in a Swing window. */
public class SwingJourneysIT extends Journeys<SwingUi> {
  @Override
  SwingUi start() throws IOException {
    return new SwingUi();
  }

  @Test
  public void aDraftIsOfferedAgainAndCanBeGivenUp() {
    ui.open("sticky");
    fill("city", "Oslo");
    sees("city=Oslo");
    ui.reopen("sticky");
    sees("Your draft has been restored.");
    eventually(() -> assertThat(ui.value("city")).isEqualTo("Oslo"));

    ui.startAfresh();
    eventually(() -> assertThat(ui.value("city")).isEmpty());
    assertThat(ui.offersDraft()).isFalse();
  }
}
