package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** An operator's day with one home: settings, failed jars, a new web adapter, and the shell. */
public class OperatingIT {
  private static final String FORM =
      """
      <form name="f"><h1>%s</h1>
        <input id="word" name="word" ng-model="word"><p id="echo">{{word}} {{f.word.$dirty}}</p>
        <button type="submit">Send</button>
      </form>
      """;

  private Server server;

  @BeforeClass
  public void serve() {
    server = Server.start();
    server.deploy("note.html", FORM.formatted("First"));
    server.deploy("declared-1.jar", Declared.jar("1.0.0", ""));
    server.awaitLog("Deployed note.html");
    server.awaitLog("Deployed declared-1.jar");
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    server.close();
  }

  @Test
  public void aComponentThatFailsToActivateChangesNothing() {
    server.deploy("declared-2.jar", Declared.jar("2.0.0", "no licence"));

    server.awaitLog("Refused declared-2.jar");
    assertThat(server.log())
        .contains("its component example failed to activate: java.lang.IllegalStateException: no")
        .contains("com.example.declared 1.0.0 keeps running");
  }

  @Test(priority = 1)
  public void aChangedFileReachesComponentsThroughConfigAdmin() throws IOException {
    Files.writeString(etc("example"), "complaint =");
    server.awaitLog("Reloaded etc/example.properties");
    server.deploy("declared-2.jar", Declared.jar("2.0.0", "overridden by the file"));

    server.awaitLog("Deployed declared-2.jar");
  }

  @Test(priority = 2)
  public void theWebAdapterIsReplacedUnderAnOpenPage() throws IOException {
    try (Browser browser = Browser.start()) {
      browser.open(server.uri("/forms/note"));
      browser.type("#word", "one");
      server.deploy(
          "web.jar",
          TestBundle.named("dev.formwork.web", "2.0.0")
              .module(Postcodes.Broken.class)
              .imports("dev.formwork.form", "dev.formwork.plugin", "dev.formwork.rule")
              .toBytes());
      server.awaitLog("Refused web.jar");
      browser.awaitText("#echo", "one true");

      Path jar = server.deploy("web.jar", shippedWebAdapter());
      browser.type("#word", "two");
      server.awaitLog("Deployed web.jar");
      browser.awaitText("#echo", "onetwo true");

      Files.delete(jar);
      server.awaitLog("Removed web.jar");
      browser.type("#word", "three", Keys.ENTER);
      server.await(
          "it is stored",
          () -> server.getAsAdmin("/api/forms/note/submissions").body().contains("onetwothree"));
    }
  }

  @Test(priority = 3)
  public void theShellExplainsAndRollsBackWhatAnEarlierRunDeployed() throws IOException {
    server.deploy("note.html", FORM.formatted("Second"));
    server.await("it is served", () -> server.get("/forms/note").body().contains("Second"));
    server.deploy("broken.html", "<p>{{1 +}}</p>");
    server.awaitLog("Refused broken.html");
    server.stop();
    Files.writeString(etc("formwork"), "port = 0\nforms.max-open = 5");

    var environment = Map.of("FORMWORK_FORMS_MAX_OPEN", "7");
    try (Run shell = Run.with(environment, "shell", "--home", server.home())) {
      shell.feed(
          """
          forms
          why broken
          rollback note
          rollback com.example.declared
          rules | grep declared
          history
          setting formwork.forms.max-open
          setting forms.max-open
          rollback note
          """);

      assertThat(shell.status()).as(shell.err()).isEqualTo(1);
      assertThat(shell.out())
          .startsWith("FORM")
          .containsPattern("broken +inactive")
          .contains("broken.html was refused: it has errors", "Rolled back note.html")
          .containsPattern("declared .* active +com.example.declared 1.0.0")
          .containsPattern("declared-2.jar +refused .*no licence")
          .contains("FORMWORK_FORMS_MAX_OPEN = 7")
          .doesNotContain("max-open is not set");
      assertThat(shell.err()).contains("formwork: No earlier version of note.html has been kept.");
    }
    assertThat(server.home().resolve("deploy/note.html")).content().contains("First");
    assertThat(server.home().resolve("data/history/displaced/declared-2.jar")).exists();
  }

  @Test(priority = 4)
  public void aBadSettingIsOneLine() throws IOException {
    server.stop();
    Files.writeString(etc("formwork"), "port = eighty");

    try (Run run = Run.of("serve", "--home", server.home())) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .hasLineCount(1)
          .contains("etc/formwork.properties: port must be a whole number, not \"eighty\"");
    }
  }

  private Path etc(String pid) {
    return server.home().resolve("etc/" + pid + ".properties");
  }

  private static byte[] shippedWebAdapter() throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Run.DISTRIBUTION.resolve("bundles"), "formwork-web-*.jar")) {
      return Files.readAllBytes(jars.iterator().next());
    }
  }
}
