package dev.formwork.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.launcher.spi.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class FormworkCommandTest {
  private record Outcome(int status, String out, String err) {}

  private static Outcome run(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        FormworkCommand.run(
            List.of(line.split(" ")), new Terminal(new PrintWriter(out), new PrintWriter(err)));
    return new Outcome(status, out.toString(), err.toString());
  }

  @Test
  public void helpListsTheCommands() {
    Outcome outcome = run("--help");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).containsSubsequence("Commands:", "serve", "test", "replay");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  public void eachCommandHasHelpOfItsOwn() {
    assertThat(run("serve --help").out()).contains("--home=DIR", "--port=N", "8080", "127.0.0.1");
    assertThat(run("replay --help").out()).contains("formwork replay", "FILE...");
  }

  @Test
  public void helpIsACommandToo() {
    assertThat(run("help")).isEqualTo(run("--help"));
    assertThat(run("help check")).isEqualTo(run("check --help"));
  }

  @Test
  public void checkKnowsAHomeWhoseBundlesItWasNotGiven() throws IOException {
    Path home = Files.createTempDirectory("home");
    Path deploy = Files.createDirectory(home.resolve("deploy"));
    Path jar = deploy.resolve("rule.jar");
    try {
      assertThat(CheckCommand.homeWithBundlesAround(deploy)).isEmpty();

      Files.createFile(jar);
      assertThat(CheckCommand.homeWithBundlesAround(deploy)).contains(home);
      assertThat(CheckCommand.homeWithBundlesAround(deploy.resolve("a.html"))).contains(home);
      assertThat(CheckCommand.homeWithBundlesAround(home.resolve("a.html"))).isEmpty();
    } finally {
      Files.deleteIfExists(jar);
      Files.delete(deploy);
      Files.delete(home);
    }
  }

  @DataProvider
  Object[][] mistakes() {
    return new Object[][] {
      {"srve", "Unknown command: 'srve'. Did you mean 'serve'? See 'formwork --help'."},
      {"serve --prot 80", "'--prot'"},
      {"--port eighty", "'eighty' is not a number from 0 to 65535"},
      {"--port 65536", "'65536' is not a number from 0 to 65535"},
      {"--port=-1", "'-1' is not a number from 0 to 65535"},
      {"--port 99999999999", "'99999999999' is not a number from 0 to 65535"},
      {"serve --home", "Missing required parameter for option '--home'"},
      {"new-plugin", "Missing required parameter: 'NAME'"},
      {"new-plugin 3d", "'3d' cannot name a rule: start with a letter"},
      {"new-plugin a--b", "'a--b' cannot name a rule"},
      {"new-plugin größe", "'größe' cannot name a rule"},
      {"new-plugin ../up", "Use --in DIR"},
      {"new-plugin data-code", "'data-' is reserved"},
      {"new-plugin ngCode", "'ng-' is reserved"},
      {"new-plugin placeholder", "'placeholder' already has a meaning"},
      {"new-plugin " + "a".repeat(61), "at most 60 characters"},
      {"test", "Missing required parameter: 'FILE'. See 'formwork test --help'."},
      {"profile --repeat 0 a.json", "'0' is not a whole number from 1"},
      {"replay", "Missing required parameter: 'FILE'. See 'formwork replay --help'."},
    };
  }

  @Test(dataProvider = "mistakes")
  public void aMistakeInTheArgumentsGetsOneLine(String line, String explanation) {
    Outcome outcome = run(line);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).startsWith("formwork: ").contains(explanation);
    assertThat(outcome.out()).isEmpty();
  }
}
