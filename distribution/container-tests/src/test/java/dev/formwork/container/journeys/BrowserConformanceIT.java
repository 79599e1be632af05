package dev.formwork.container.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.container.Browser;
import dev.formwork.container.Server;
import dev.formwork.deployer.testing.TestBundle;
import dev.formwork.value.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/**
 * Plays the conformance scenarios through the web adapter in Chromium, and compares the page's
 * text, fields and attributes with what AngularJS showed.
 *
 * <p>Left out are those with no template, which show nothing, and those that need the virtual
 * clock: they {@code wait}, or look at a field before its debounce is over. A template with an
 * error is never served, so there the test is that AngularJS reported one too. Where a served form
 * departs from AngularJS on purpose, {@code served-differently.json} names the scenario and says
 * why.
 */
public class BrowserConformanceIT {
  private static final List<String> BORROWED_FROM_TESTKIT =
      List.of(
          "play.Notation",
          "script.Entry",
          "script.UnplayableException",
          "standin.StandIns",
          "standin.StandInRule",
          "standin.StandInFilter",
          "standin.StandInComponent");

  private final List<Object> servedDifferently = new ArrayList<>();
  private Server server;
  private Browser browser;

  @BeforeClass
  public void setTheStage() throws IOException, ClassNotFoundException {
    browser = Browser.start();
    server = Server.start();
    TestBundle stage =
        TestBundle.named("stage", "1").activator(Stage.class).header("DynamicImport-Package", "*");
    for (String name : BORROWED_FROM_TESTKIT) {
      stage.with(Class.forName("dev.formwork.testkit.internal." + name));
    }
    server.deploy("stage.jar", stage.toBytes());
    server.deploy("empty.html", "<p></p>");
    server.awaitLog("Deployed empty.html");
    server.awaitLog("The stage is on port");
    Matcher port = Pattern.compile("stage is on port (\\d+)").matcher(server.log());
    assertThat(port.find()).isTrue();

    // The page's policy would keep the script from calling the stage.
    browser.devTools("Page.setBypassCSP", Map.of("enabled", true));
    browser.open(server.uri("/forms/empty"));
    browser.script(resource("player.js"), port.group(1));
    var byReason = (Map<?, ?>) Json.parse(resource("served-differently.json"));
    byReason.values().forEach(names -> servedDifferently.addAll((List<?>) names));
  }

  private String resource(String name) throws IOException {
    try (InputStream content = getClass().getResourceAsStream(name)) {
      return new String(content.readAllBytes(), UTF_8);
    }
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Server stopping = server;
        Browser closing = browser) {
      // Both are closed, if they were started.
    }
  }

  @DataProvider
  public Object[] files() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("formwork.checkout"), "conformance/cases"))) {
      return files.sorted().toArray();
    }
  }

  @Test(dataProvider = "files")
  public void thePageShowsWhatAngularJsShowed(Path file) throws IOException {
    List<String> differences = new ArrayList<>();
    for (Object entry : (List<?>) Json.parse(Files.readString(file))) {
      var scenario = (Map<?, ?>) entry;
      if (scenario.get("template") instanceof String template
          && !template.contains("debounce")
          && !waits(scenario)
          && !servedDifferently.contains(scenario.get("name"))) {
        var result = (String) browser.script("return play(arguments[0])", Json.write(scenario));
        if (!result.isEmpty() && !(result.startsWith("refused") && recordsAnError(scenario))) {
          differences.add(scenario.get("name") + ": " + result);
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static boolean waits(Map<?, ?> scenario) {
    return entries(scenario.get("steps")).anyMatch(step -> step.get("do").equals("wait"));
  }

  private static boolean recordsAnError(Map<?, ?> scenario) {
    return entries(scenario.get("expected")).anyMatch(snapshot -> snapshot.containsKey("errors"));
  }

  private static Stream<Map<?, ?>> entries(Object list) {
    return list instanceof List<?> items
        ? items.stream().map(item -> (Map<?, ?>) item)
        : Stream.empty();
  }
}
