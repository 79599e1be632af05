package dev.formwork.container.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.container.Relay;
import java.io.IOException;
import java.util.Map;
import org.testng.annotations.Test;

/** The journeys in Chromium, and those that only a page at the end of a network can have. */
public class WebJourneysIT extends Journeys<WebUi> {
  @Override
  WebUi start() {
    return WebUi.start();
  }

  @Test
  public void aLateReplyMovesNeitherTextNorCaret() throws IOException {
    try (Relay network = new Relay(ui.server().uri("/"))) {
      ui.browser().open(network.uri("/forms/note"));
      ui.click("body");
      network.toBrowser.hold();
      ui.type("ab");
      eventually(() -> assertThat(network.toBrowser.isHolding()).isTrue());
      ui.type("cd");
      network.toBrowser.release();
      sees("abcd");
      assertThat(ui.value("body")).isEqualTo("abcd");
      assertThat(ui.browser().script("return document.activeElement.selectionStart")).isEqualTo(4L);
    }
  }

  @Test
  public void composedTextIsCommittedAtItsEndOnBlurAndOnSubmit() {
    ui.open("note");
    ui.click("body");
    compose("하");
    ui.browser().devTools("Input.insertText", Map.of("text", "한"));
    sees("한");
    compose("글");
    ui.click("subject");
    sees("한글");
    compose("말");
    ui.browser().script("document.forms.note.requestSubmit()");
    isAccepted("{'subject':'말','body':'한글'}");
  }

  @Test
  public void valuesRowsAndStateReturnAfterAReconnect() throws IOException {
    try (Relay network = new Relay(ui.server().uri("/"))) {
      ui.browser().open(network.uri("/forms/rows"));
      fill("item#1", "tea");
      fill("item#2", "milk");
      network.toServer.hold();
      fill("item#3", "rice");
      ui.press("Add");
      network.cut();
      ui.browser().awaitConnection("lost");
      network.toServer.release();
      sees("4 rows");
      assertThat(ui.browser().findAll("input"))
          .extracting(field -> field.getDomProperty("value"))
          .containsExactly("tea", "milk", "rice", "");
      assertThat(ui.browser().findAll("input.ng-dirty.ng-touched")).hasSize(3);
      assertThat(ui.browser().findAll("input.ng-pristine.ng-untouched")).hasSize(1);
    }
  }

  private void compose(String text) {
    ui.browser()
        .devTools(
            "Input.imeSetComposition",
            Map.of("text", text, "selectionStart", 1, "selectionEnd", 1));
  }
}
