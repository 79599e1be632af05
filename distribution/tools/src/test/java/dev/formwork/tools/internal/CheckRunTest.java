package dev.formwork.tools.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.plugin.Plugins;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.Test;

public class CheckRunTest {
  private final List<Path> folders = new ArrayList<>();

  private record Outcome(int status, String out, String err) {}

  @AfterClass(alwaysRun = true)
  void deleteFolders() throws IOException {
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private Outcome check(boolean json, Charset encoding, Map<String, String> files)
      throws IOException {
    Path folder = Files.createTempDirectory("check");
    folders.add(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue(), encoding);
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));
    int status = new CheckRun(Plugins.none(), terminal).check(List.of(folder), json);
    return new Outcome(status, out.toString().replace(folder + "/", ""), err.toString());
  }

  @Test
  public void endsWithWhatToPortAndTheTotals() throws IOException {
    Outcome outcome =
        check(
            false,
            UTF_16LE,
            Map.of(
                "views/a.html", "<form name=f>\r\n{{a | money}}<p ng-include=\"'parts/b.html'\">",
                "parts/b.html", "{{f.$valid | money}}{{go()}}",
                "node_modules/c.html", "{{+}}"));

    assertThat(outcome.out())
        .isEqualToNormalizingNewlines(
            """
            parts/b.html:1:14: error: no filter "money" [no-filter]
            parts/b.html:1:23: warning: no function "go" [no-function]
            views/a.html:2:7: error: no filter "money" [no-filter]

            To port, most used first:
                 2  filter      money (2 files)
                 1  function    go (1 file)

            2 templates checked: 2 errors, 1 warning
            """);
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  public void succeedsDespiteWarnings() throws IOException {
    Outcome outcome = check(true, UTF_8, Map.of("a.html", "{{go()}}"));

    assertThat(outcome.out().strip())
        .isEqualTo(
            """
            {"templates":1,"errors":0,"warnings":1,"problems":[{"file":"a.html","line":1,\
            "column":3,"severity":"warning","code":"no-function","message":"no function \\"go\\""}],\
            "toPort":[{"kind":"function","name":"go","uses":[{"file":"a.html","line":1,"column":3}]}]}""");
    assertThat(outcome.status()).isZero();
  }

  @Test
  public void checksOnPastABadModelAndAFileThatIsNotText() throws IOException {
    Outcome outcome =
        check(false, UTF_8, Map.of("a.html", "{{go()}}", "a.json", "[]", "b.html", "PK\3\4\0\0ab"));

    assertThat(outcome.out())
        .containsSubsequence(
            "[no-function]",
            "a.json:1:1: error: the initial model must be a JSON object",
            "b.html:1:1: error: it is not a text file");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  public void knowsTheComponentsInTheFolder() throws IOException {
    Outcome outcome =
        check(
            false,
            UTF_8,
            Map.of(
                "a.html", "<name-card persn='p'></name-card><broken-card></broken-card>",
                "components/name-card.html",
                    "<fw-component bindings=\"{person: '<'}\">{{$ctrl.person}}",
                "components/broken-card.html", "<fw-component binds>"));

    assertThat(outcome.out())
        .contains("[no-binding]", "components/broken-card.html:1:1: error: in <fw-component>")
        .doesNotContain("no-component");
  }

  @Test
  public void doesNotCallAFolderWithoutTemplatesClean() throws IOException {
    Outcome outcome = check(false, UTF_8, Map.of("a.txt", ""));

    assertThat(outcome.err()).contains("the folder holds no *.html or *.htm");
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.status()).isEqualTo(2);
  }
}
