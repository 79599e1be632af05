package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import org.testng.annotations.Test;

/** Saving without checking, in a real browser, on the built distribution. */
public class DraftIT {
  private static final String FORM =
      """
      <form><input id="mail" type="email" ng-model="mail" required>
        <input id="secret" type="password" ng-model="secret">
        <button id="save" fw-save-draft>Save</button><button id="send">Send</button></form>""";

  @Test
  public void aDraftSurvivesAKillAndComesBackToItsBrowserAlone() {
    try (Browser browser = Browser.start();
        Server server = Server.start()) {
      server.deploy("note.html", FORM);
      server.await("the form", () -> server.get("/forms/note").statusCode() == 200);
      browser.open(server.uri("/forms/note"));
      browser.type("#mail", "zoe@");
      browser.type("#secret", "hunter2");
      browser.click("#save");
      String reload = "return fetch(location.pathname).then(reply => reply.text())";
      browser.await(() -> assertThat(browser.findAll(".fw-confirmation")).hasSize(1));
      assertThat((String) browser.script(reload)).contains("zoe@").doesNotContain("hunter2");
      browser.await(() -> assertThat(browser.value("#secret")).isEmpty());
      browser.visit(server.uri("/"));
      server.kill();
      server.restart();
      server.await("the form", () -> server.get("/health").statusCode() == 200);

      assertThat(server.get("/forms/note").body()).doesNotContain("zoe@");
      browser.open(server.uri("/forms/note?new"));
      assertThat(browser.value("#mail")).isEmpty();
      browser.resume(server.uri("/forms/note"));
      assertThat(browser.value("#mail")).isEqualTo("zoe@");
      assertThat(browser.value("#secret")).isEmpty();

      String socket = browser.find("[data-fw-socket]").getDomAttribute("data-fw-socket");
      String link = "/forms/note?draft=" + socket.substring(socket.lastIndexOf('/') + 1);
      assertThat(server.get(link).statusCode()).isEqualTo(404);
      browser.open(server.uri(link));
      browser.retype("#mail", "zoe@example.com");
      browser.click("#send");
      browser.await(() -> assertThat((String) browser.script(reload)).doesNotContain("zoe@"));
      assertThat(server.getAsAdmin("/api/forms/note/submissions").body()).contains("zoe@example");
    }
  }
}
