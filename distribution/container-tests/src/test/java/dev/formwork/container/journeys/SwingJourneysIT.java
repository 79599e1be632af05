package dev.formwork.container.journeys;

import java.io.IOException;

/** The journeys in a Swing window. */
public class SwingJourneysIT extends Journeys<SwingUi> {
  @Override
  SwingUi start() throws IOException {
    return new SwingUi();
  }
}
