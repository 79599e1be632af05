package dev.formwork.deployer.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.internal.TemporaryHome;
import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.runtime.internal.deployment.Deployment;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class HistoryTest {
  private static final Map<String, String> LIMITS =
      Map.of("formwork.deploy.history-size", "5", "formwork.deploy.kept-versions", "2");

  private TemporaryHome home;
  private History history;

  @BeforeMethod
  public void open() throws IOException {
    home = new TemporaryHome();
    restart();
  }

  @AfterMethod
  public void close() throws IOException {
    home.close();
  }

  @Test
  public void reasonsSurviveARestartAndADamagedLine() throws IOException {
    history.record(Status.REFUSED, "a b.html", "100% + more\n\tZoë");
    var before = history.entries();
    Files.writeString(
        home.home().data().resolve("history/entries.tsv"), "2\t%", StandardOpenOption.APPEND);

    restart();

    assertThat(history.entries()).hasSize(1).isEqualTo(before);
  }

  @Test
  public void deployingTheSameAgainAtStartIsNoNews() throws IOException {
    deploy("a.html", "one");
    restart();
    deploy("a.html", "one");

    assertThat(history.entries()).hasSize(1);
  }

  @Test
  public void aBusyFileIsBoundedAndPushesNoOtherOut() throws IOException {
    deploy("quiet.html", "only");
    for (int i = 0; i < 12; i++) {
      deploy("busy.html", "version " + i);
    }

    assertThat(history.entries()).hasSize(6);
    assertThat(history.entries())
        .filteredOn(Deployment::isRestorable)
        .extracting(Deployment::number)
        .containsExactly(1L, 12L, 13L);
    assertThat(home.home().data().resolve("history/versions").toFile().list()).hasSize(3);
  }

  @Test
  public void restoringSetsAsideWhatItDisplaces() throws IOException {
    deploy("a.html", "one");
    Files.writeString(home.file("a.html"), "an unfinished edit");
    Files.writeString(home.file("a.html.json"), "{}");

    history.archive().restore(history.entries().get(0).revision());

    assertThat(home.file("a.html")).hasContent("one");
    assertThat(home.file("a.html.json")).doesNotExist();
    assertThat(home.home().data().resolve("history/displaced/a.html"))
        .hasContent("an unfinished edit");
  }

  private void restart() {
    history =
        new History(home.home(), key -> Optional.ofNullable(LIMITS.get(key)), Clock.systemUTC());
  }

  private void deploy(String file, String text) throws IOException {
    Files.writeString(home.file(file), text);
    history.deployed(
        file, text, Revision.ofTexts(file, Map.of(file, text), Set.of(file + ".json")));
  }
}
