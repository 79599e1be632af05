package dev.formwork.tools.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.testkit.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.annotations.Test;

public class ScenarioFilesTest {
  private static final Map<String, String> FILES =
      Map.of(
          "b.json", "[{\"name\": \"second\"}]",
          "a.json", "[{\"name\": \"first\"}]",
          "form.html", "<form></form>",
          "form.json", "{}");

  @Test
  public void aFolderStandsForItsScenarioFilesAndMustHaveSome() throws IOException {
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err));
    Path folder = Files.createTempDirectory("scenarios");
    try {
      assertThat(ScenarioFiles.read(List.of(folder), terminal).complete()).isFalse();
      assertThat(err.toString()).contains(folder + ": the folder holds no scenario files");

      for (Map.Entry<String, String> file : FILES.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
      ScenarioFiles read = ScenarioFiles.read(List.of(folder), terminal);

      assertThat(read.complete()).isTrue();
      assertThat(read.all()).extracting(Scenario::name).containsExactly("first", "second");
    } finally {
      for (String name : FILES.keySet()) {
        Files.deleteIfExists(folder.resolve(name));
      }
      Files.delete(folder);
    }
  }
}
