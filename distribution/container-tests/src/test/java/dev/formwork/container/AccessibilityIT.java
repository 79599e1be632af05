package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.Keys;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What assistive technology finds on the examples, and on a template that does nothing for it. */
public class AccessibilityIT {
  private static final String AUDIT =
      """
      document.getAnimations().filter(each => each instanceof CSSTransition).forEach(each => each.finish());
      return axe.run({resultTypes: ['violations']}).then(({violations}) =>
          violations.flatMap(({id, nodes}) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`)));
      """;

  private static final String BARE =
      """
      <form name="f" novalidate>
        <h1>Bare</h1>
        <label>Town</label> <input name="town" ng-model="town" required> <small>As on your passport.</small>
        <div ng-messages="f.town.$error" ng-show="f.town.$touched"><p ng-message="required">Which town?</p></div>
        <input name="search" ng-model="search" placeholder="Look for">
        <input name="firstName" ng-model="first" required>
        <input name="own" ng-model="own" required aria-label="Mine" aria-invalid="false">
        <input name="more" type="checkbox" ng-model="more"> <label>Tell us more</label>
        <div ng-if="more"><label>Story</label><textarea name="story" ng-model="$parent.story"></textarea></div>
        <button type="submit">Send</button>
      </form>
      """;

  private Browser browser;
  private Server server;
  private String axe;

  @BeforeClass
  public void start() throws IOException {
    try (InputStream script = getClass().getResourceAsStream("/axe.min.js")) {
      axe = new String(script.readAllBytes(), UTF_8);
    }
    browser = Browser.start();
    server = Server.withExamples();
    server.deploy("bare.html", BARE);
    server.await("the form is served", () -> server.get("/forms/bare").statusCode() == 200);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Server started = server;
        Browser opened = browser) {
      axe = null;
    }
  }

  @DataProvider
  Object[] forms() throws IOException {
    try (Stream<Path> deployed = Files.list(server.home().resolve("deploy"))) {
      return deployed
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".html"))
          .map(name -> name.replace(".html", ""))
          .sorted()
          .toArray();
    }
  }

  @Test(dataProvider = "forms")
  public void axeFindsNoViolationFreshOrRefused(String form) {
    browser.open(server.uri("/forms/" + form));
    browser.script(axe);
    assertNoViolation("fresh");

    browser.click("[type=submit]");
    browser.find(".fw-refusal");
    browser.find("[aria-invalid=true]");
    assertNoViolation("refused");
  }

  @Test
  public void axeNoticesFieldThatHasNoName() {
    browser.open(server.uri("/forms/bare"));
    browser.script(axe);
    browser.script("document.querySelector('main').append(document.createElement('input'))");

    assertThat(violations()).singleElement().asString().startsWith("label:");
  }

  @Test
  public void bareFieldsAreNamedEvenWhenTheyComeLater() {
    browser.open(server.uri("/forms/bare"));
    browser.click("[name=more] + label");

    assertThat(Stream.of("town", "search", "firstName", "own", "more", "story"))
        .map(name -> browser.find("[name=" + name + "]").getAccessibleName())
        .containsExactly("Town", "Look for", "First name", "Mine", "Tell us more", "Story");
  }

  @Test
  public void bareFieldIsInvalidOnlyOnceTouchedOrSubmitted() {
    browser.open(server.uri("/forms/bare"));
    assertThat(browser.findAll("[aria-invalid=true]")).isEmpty();
    assertThat(description("town")).isEqualTo("As on your passport.");

    browser.type("[name=town]", Keys.TAB);
    browser.find("[name=town][aria-invalid=true]");
    assertThat(description("town")).isEqualTo("As on your passport. Which town?");
    assertThat(browser.text("form [aria-live=polite]")).isEqualTo("Which town?");
    assertThat(browser.findAll("[aria-invalid=true]")).hasSize(1);

    browser.type("[name=town]", "Ulm", Keys.ENTER);
    browser.find("[name=firstName][aria-invalid=true]");
    assertThat(browser.findAll("[aria-invalid=true]")).hasSize(1);
  }

  private Object description(String name) {
    return browser.script(
        """
        return arguments[0].getAttribute('aria-describedby').split(' ')
            .map(id => document.getElementById(id).textContent.trim()).join(' ')""",
        browser.find("[name=" + name + "]"));
  }

  private void assertNoViolation(String state) {
    for (String scheme : List.of("light", "dark")) {
      browser.devTools(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      assertThat(violations()).as("%s, %s", state, scheme).isEmpty();
    }
  }

  private List<?> violations() {
    return (List<?>) browser.script(AUDIT);
  }
}
