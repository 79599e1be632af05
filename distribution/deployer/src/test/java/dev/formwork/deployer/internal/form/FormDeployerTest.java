package dev.formwork.deployer.internal.form;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.formwork.deployer.internal.TemporaryHome;
import dev.formwork.deployer.internal.folder.Changes;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.runtime.FormCatalogue;
import dev.formwork.runtime.FormDefinition;
import dev.formwork.runtime.FormRefusedException;
import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.Restriction;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class FormDeployerTest {
  private final Map<String, String> served = new HashMap<>();
  private TemporaryHome home;
  private FormDeployer deployer;

  /** Serves "TEMPLATE MODEL", reads "include PATH", and refuses whatever says "broken". */
  private final class Catalogue implements FormCatalogue {
    @Override
    public FormSummary deploy(FormDefinition form) throws FormRefusedException {
      String template = form.template();
      if (template.startsWith("include ")) {
        template = form.files().apply(template.substring("include ".length())).orElse("nothing");
      }
      String text = template + " " + form.model();
      if (text.contains("broken")) {
        var place = new Location(form.name() + ".html", 3, 7);
        throw new FormRefusedException(List.of(Problem.error("syntax", place, "no good")));
      }
      served.put(form.name(), text);
      return new FormSummary(form.name(), form.name(), text, List.of(), Restriction.NONE);
    }

    @Override
    public void undeploy(String name) {
      served.remove(name);
    }

    @Override
    public Map<String, List<Problem>> refusals() {
      throw new UnsupportedOperationException();
    }
  }

  @BeforeMethod
  void start() throws IOException {
    home = new TemporaryHome();
    restart();
  }

  @AfterMethod
  void stop() throws IOException {
    home.close();
  }

  @Test
  public void followsATemplateAndItsModelAsTheyComeAndGo() throws IOException {
    write("a.html", "one");
    assertThat(served).containsExactly(entry("a", "one {}"));
    assertThat(deployer.references()).contains("a.json");

    write("a.json", "{1}");
    assertThat(served).containsExactly(entry("a", "one {1}"));

    remove("a.json");
    assertThat(served).containsExactly(entry("a", "one {}"));

    remove("a.html");
    assertThat(served).isEmpty();
  }

  @Test
  public void leavesAFormAloneWhenItsTextIsUnchanged() throws IOException {
    write("a.html", "Zoë\n");
    home.news();

    Files.writeString(home.file("a.html"), "Zoë\r\n", UTF_16);
    deployer.changed(new Changes(Set.of("a.html"), Set.of()));

    assertThat(home.news()).isEmpty();
  }

  @Test
  public void keepsThePreviousVersionOfABrokenFormEvenAcrossARestart() throws IOException {
    write("a.html", "Zoë");
    home.news();
    String refusal =
        """
        REFUSED a.html: it has errors; the previous version keeps running
          a.html:3:7: error: no good [syntax]\
        """;

    write("a.html", "broken");
    write("a.json", "{1}");
    assertThat(home.news()).containsOnly(refusal);

    restart();
    assertThat(home.news()).containsExactly(refusal);
    assertThat(served).containsExactly(entry("a", "Zoë {}"));
  }

  @Test
  public void fallsBackWhenANewModelIsAllThatIsBroken() throws IOException {
    write("a.html", "one");
    write("a.json", "broken");

    restart();

    assertThat(served).containsExactly(entry("a", "one {}"));
  }

  @Test
  public void doesNotReviveAFormThatWasRemovedWhileStopped() throws IOException {
    write("a.html", "one");
    Files.delete(home.file("a.html"));
    restart();
    Files.writeString(home.file("a.html"), "broken");

    restart();

    assertThat(served).isEmpty();
  }

  @Test
  public void followsIncludesAndKeepsTheirLastGoodText() throws IOException {
    Files.createDirectory(home.file("parts"));
    write("a.html", "include ./parts/b.html");
    write("parts/b.html", "two");
    assertThat(served).containsExactly(entry("a", "two {}"));

    write("parts/b.html", "broken");
    restart();
    assertThat(served).containsExactly(entry("a", "two {}"));
  }

  @Test
  public void includesNothingFromOutsideTheFolder() throws IOException {
    Files.writeString(home.home().root().resolve("private.txt"), "private");
    Files.writeString(home.file(".hidden"), "private");

    write("a.html", "include ../private.txt");
    write("b.html", "include " + home.home().root().resolve("private.txt"));
    write("c.html", "include .hidden");

    assertThat(served.values()).hasSize(3).containsOnly("nothing {}");
  }

  @Test
  public void servesNeitherATruncatedFileNorAHugeOne() throws IOException {
    write("a.html", "one");
    home.news();

    write("a.html", "");
    try (var file = new RandomAccessFile(home.file("a.html").toFile(), "rw")) {
      file.setLength(65L << 20);
    }
    deployer.changed(new Changes(Set.of("a.html"), Set.of()));

    assertThat(served).containsExactly(entry("a", "one {}"));
    assertThat(home.news())
        .containsExactly(
            "WAITING a.html: it is empty; the previous version keeps running",
            "REFUSED a.html: a.html is larger than the limit of 64 MB;"
                + " the previous version keeps running");
  }

  @Test
  public void saysWhyANearMissIsNotServed() throws IOException {
    write("a.htm", "one");

    assertThat(home.news())
        .containsExactly("WARNING a.htm: to be served, its name must end in .html");
  }

  private void restart() {
    served.clear();
    deployer = new FormDeployer(home.home(), new Catalogue(), home.journal());
    deployer.found(home.files(".html"));
  }

  private void write(String path, String text) throws IOException {
    Files.writeString(home.file(path), text);
    deployer.changed(new Changes(Set.of(path), Set.of()));
  }

  private void remove(String path) throws IOException {
    Files.delete(home.file(path));
    deployer.changed(new Changes(Set.of(), Set.of(path)));
  }
}
