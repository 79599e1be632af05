package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.plugin.Plugins;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ScenarioFileTest {
  @Test
  public void eachScenarioKnowsWhereItStarts() {
    String text =
        """
        [{"name": "a", "template": "],[\\"{", "steps": [{}, {}]},
           {"name": "b"}]
        """;

    assertThat(ScenarioFile.parse("cases.json", text))
        .extracting(scenario -> scenario.name() + " " + scenario.location())
        .containsExactly("a cases.json:1:2", "b cases.json:2:4");
  }

  @DataProvider
  Object[][] badFiles() {
    return new Object[][] {
      {"", "cases.json:1:1: not valid JSON"},
      {"[\n  {\"name\": oops}]", "cases.json:2:12: not valid JSON"},
      {"{\"name\": \"a\"}", "cases.json:1:1: a scenario file must be a JSON array"},
      {"[{\"name\": \"a\"},\n 7]", "cases.json:2:2: scenario 2 must be an object with a \"name\""},
    };
  }

  @Test(dataProvider = "badFiles")
  public void aBadFileIsRefusedWithPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> ScenarioFile.parse("cases.json", text))
        .isInstanceOf(ScenarioException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  public void aMissingFileIsNamed() {
    assertThatThrownBy(() -> ScenarioFile.read(Path.of("absent.json")))
        .hasMessage("absent.json:1:1: there is no such file");
  }

  @Test
  public void aFileSavedAsUtf16IsRead() throws IOException {
    Path file = Files.createTempFile("scenarios", ".json");
    try {
      Files.writeString(file, "[{\"name\": \"Zoë\"}]\r\n", StandardCharsets.UTF_16);
      assertThat(ScenarioFile.read(file)).extracting(Scenario::name).containsExactly("Zoë");
    } finally {
      Files.delete(file);
    }
  }

  @Test
  public void aScenarioCanNameAFormWithItsModel() throws IOException {
    Path folder = Files.createTempDirectory("scenarios");
    Path cases = folder.resolve("cases.json");
    Path form = Files.writeString(folder.resolve("hello.html"), "Hello {{name}}");
    Path model = Files.writeString(folder.resolve("hello.json"), "{\"name\": \"Zoë\"}");
    try {
      Files.writeString(cases, "[{\"name\": \"greets\", \"form\": \"hello.html\"}]");
      assertThat(new ScenarioPlayer(Plugins.of()).replay(ScenarioFile.read(cases).get(0)))
          .contains("Hello Zoë");

      Files.delete(form);
      assertThatThrownBy(() -> ScenarioFile.read(cases))
          .hasMessageContainingAll("cases.json:1:2", "there is no form hello.html");
    } finally {
      for (Path path : List.of(cases, form, model, folder)) {
        Files.deleteIfExists(path);
      }
    }
  }
}
