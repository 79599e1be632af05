package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.testng.annotations.Test;

/** One page, in a real browser, whose server keeps dying under it. */
public class CrashIT {
  private static final String FORM =
      """
      <form ng-init="rows = []"><input id="name" ng-model="name" required>
        <input id="secret" type="password" ng-model="secret" required>
        <p ng-repeat="row in rows"><input id="row{{$index}}" ng-model="row.text">
          <select id="size{{$index}}" ng-model="row.size" ng-options="s for s in ['S', 'L']"></select>
          <button id="drop{{$index}}" type="button" ng-click="rows.splice($index, 1)">Drop</button>
        <p><button id="add" type="button" ng-click="rows.push({})">Add</button>
        <button id="send">Send</button>
        <p id="state">{{name}} {{secret.length}} <i ng-repeat="r in rows">[{{r.text}}{{r.size}}]</i>
      </form>""";

  /** Faster than a draft is saved, so that the store has none of it. */
  private static final String ADD_ROW =
      """
      const [index, text] = arguments;
      document.querySelector('#add').click();
      return new Promise(done => {
        const look = setInterval(() => {
          const row = document.querySelector('#row' + index);
          const size = document.querySelector('#size' + index);
          if (!row) return;
          clearInterval(look);
          row.value = text;
          size.selectedIndex = size.length - 1;
          [row, size].forEach(each => each.dispatchEvent(new Event('input', {bubbles: true})));
          done();
        }, 5);
      });""";

  @Test
  public void aPageCarriesOnWhereItWasAndSubmitsOnce() {
    try (Browser browser = Browser.start();
        Server server = Server.start()) {
      server.deploy("note.html", FORM);
      server.await("the form", () -> server.get("/forms/note").statusCode() == 200);
      browser.open(server.uri("/forms/note"));

      browser.script(ADD_ROW, 0, "a");
      server.kill();
      browser.awaitConnection("lost");
      browser.type("#name", "Zoe");
      server.restart();
      browser.awaitText("#state", "Zoe [aL]");

      browser.resume(URI.create((String) browser.script("return location.href")));
      assertThat(browser.value("#row0")).isEqualTo("a");
      browser.type("#secret", "hunter2");
      browser.script(ADD_ROW, 1, "b");
      browser.awaitText("#state", "Zoe 7 [aL][bL]");
      server.stop();
      browser.awaitConnection("lost");
      server.restart();
      browser.awaitConnection("live");
      browser.awaitText("#state", "Zoe 7 [aL][bL]");

      browser.script(ADD_ROW, 2, "c");
      server.kill();
      browser.awaitConnection("lost");
      browser.click("#drop0");
      browser.click("#drop0");
      browser.type("#row1", "!");
      browser.click("#send");
      browser.click("#send");
      server.restart();
      browser.await(() -> assertThat(browser.findAll(".fw-confirmation")).hasSize(1));

      assertThat(browser.text("#state")).isEqualTo("Zoe 7 [b!L][cL]");
      assertThat(browser.value("#secret")).isEqualTo("hunter2");
      assertThat(server.getAsAdmin("/api/forms/note/submissions").body())
          .containsOnlyOnce("\"Zoe\"")
          .contains("b!")
          .doesNotContain("hunter2");

      server.stop();
      server.restart();
      browser.awaitConnection("expired");
      assertThat(browser.findAll(".fw-confirmation")).hasSize(1);
      assertThat(browser.text(".fw-notice")).isEmpty();
      browser.type("#name", "!");
      assertThat(browser.text(".fw-notice")).contains("Open it again");
    }
  }
}
