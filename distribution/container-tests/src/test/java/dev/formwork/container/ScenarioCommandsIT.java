package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import dev.formwork.value.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.Test;

/** {@code formwork test}, {@code replay} and {@code profile}, which play scenarios in Felix. */
public class ScenarioCommandsIT {
  private static final String GREETING =
      """
      {"name": "greets",
       "template": "<form name=f><input name=n ng-model=name required>Hi {{name}}</form>",
       "observe": ["f.n.$error"],
       "steps": [{"do": "type", "on": "input", "text": "Zoë"}],
       "expected": [
         {"values": {"f.n.$error": {"required": true}}, "text": "Hi", "fields": [{"text": ""}]},
         {"values": {"f.n.$error": {}}, "text": "Hi Zoë", "fields": [{"text": "Zoë"}]}]}
      """;
  private static final String WRONG = GREETING.replace("greets", "wrong").replace("Hi Zoë", "Bye");
  private static final String UNPLAYABLE =
      """
      {"name": "lost", "template": "<p></p>", "steps": [{"do": "click", "on": "#nowhere"}],
       "expected": [{"text": "", "fields": []}, {"text": "", "fields": []}]}
      """;

  private final Scratch scratch = new Scratch();

  @AfterClass(alwaysRun = true)
  void deleteScratch() {
    scratch.close();
  }

  private Path file(String name, String... scenarios) {
    return scratch.write(name, "[" + String.join(",", scenarios) + "]");
  }

  @Test
  public void testPassesScenariosThatDoWhatTheyExpect() {
    try (Run run = Run.of("test", file("good.json", GREETING))) {
      assertThat(run.status()).as(run.out() + run.err()).isZero();
      assertThat(run.out().lines()).containsExactly("1 passed, 0 failed");
      assertThat(run.err()).isEmpty();
    }
  }

  @Test
  public void testShowsEachDifferenceAndPlaysOn() {
    try (Run run = Run.of("test", file("mixed.json", WRONG, UNPLAYABLE, GREETING))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out())
          .containsSubsequence("mixed.json:1:2", "wrong", "step 1", "text", "Bye", "Hi Zoë")
          .containsSubsequence("lost cannot be played", "#nowhere")
          .contains("1 passed, 2 failed");
    }
  }

  @Test
  public void aBadFileIsNamedAndTheOthersArePlayed() {
    Path broken = scratch.write("broken.json", "[\n  {\"name\": }]");
    Path missing = scratch.resolve("missing.json");

    try (Run run = Run.of("test", broken, missing, file("rest.json", GREETING))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).hasLineCount(2).contains("broken.json:2:12", "missing.json");
      assertThat(run.out()).contains("1 passed, 0 failed");
    }
  }

  @Test
  public void replayPrintsOnlyALineOfUtf8JsonPerScenario() {
    Map<String, String> noisy = Map.of("LC_ALL", "C", "FORMWORK_LOG", "debug");

    try (Run run = Run.with(noisy, "replay", file("replayed.json", UNPLAYABLE, WRONG))) {
      assertThat(run.status()).as(run.err()).isZero();
      List<String> lines = run.out().lines().toList();
      assertThat(lines).hasSize(2);
      assertThat(object(lines.get(0))).containsOnlyKeys("name", "failure");
      assertThat(object(lines.get(1)))
          .containsOnlyKeys("name", "observed")
          .containsEntry("name", "wrong")
          .containsEntry("observed", object(GREETING).get("expected"));
    }
  }

  @Test
  public void profilePrintsALineOfJsonPerScenario() {
    try (Run run = Run.of("profile", "--json", "--repeat", "3", file("timed.json", GREETING))) {
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(object(run.out().strip()))
          .containsKeys("watchers", "loadMicros", "stepMicros")
          .containsEntry("name", "greets");
    }
  }

  @Test
  public void runsAtTheSameTimeDoNotMeetAndLeaveNothingBehind() throws IOException {
    Path file = file("shared.json", GREETING);
    Path temporary = Files.createDirectory(scratch.resolve("temporary"));
    Map<String, String> sharing =
        Map.of("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=\"" + temporary + "\"");

    try (Run one = Run.with(sharing, "test", file);
        Run other = Run.with(sharing, "test", file)) {
      assertThat(one.status()).as(one.err()).isZero();
      assertThat(other.status()).as(other.err()).isZero();
    }
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  public void aHomeLendsItsBundlesEvenWhileItIsServed() {
    Path file =
        file(
            "postcode.json",
            """
            {"name": "too short",
             "template": "<form name=f><input name=zip ng-model=zip postcode></form>",
             "model": {"zip": "123"},
             "observe": ["f.zip.$error"],
             "expected": [{"values": {"f.zip.$error": {"postcode": true}},
                           "text": "", "fields": [{"text": "123"}]}]}
            """);
    byte[] bundle =
        TestBundle.named("com.example.postcode", "1.0.0")
            .module(Postcodes.FiveDigits.class)
            .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
            .toBytes();
    scratch.write("home/deploy/postcode.jar", bundle);
    scratch.write("home/deploy/shop.properties", "HELLO=Welcome");
    scratch.write("home/deploy/components/shop-sign.html", "{{'HELLO' | translate}}");
    Path sign =
        file(
            "sign.json",
            """
            {"name": "a sign", "template": "<shop-sign></shop-sign>",
             "expected": [{"text": "Welcome", "fields": []}]}
            """);

    try (Server server = Server.start(scratch.resolve("home"));
        Run with = Run.of("test", "--home", server.home(), file, sign);
        Run without = Run.of("test", file)) {
      assertThat(with.status()).as(with.out() + with.err()).isZero();
      assertThat(with.err()).isEmpty();
      assertThat(without.status()).isEqualTo(1);
      assertThat(without.out()).contains("postcode");
    }
  }

  @Test
  public void aHomeThatDoesNotExistIsRefusedAndNotMade() {
    Path home = scratch.resolve("misspelt");

    try (Run run = Run.of("test", "--home", home, file("unplayed.json", GREETING))) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).contains("Cannot read the home " + home);
    }
    assertThat(home).doesNotExist();
  }

  private static Map<Object, Object> object(String json) {
    return Map.copyOf((Map<?, ?>) Json.parse(json));
  }
}
