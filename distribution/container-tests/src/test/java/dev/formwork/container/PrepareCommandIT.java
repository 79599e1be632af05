package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The class-data archive, in a copy of the distribution whose path has a space. */
public class PrepareCommandIT {
  private static final String ARCHIVED = " source: shared objects file";

  private Scratch scratch;
  private Path installation;

  @BeforeClass
  void prepareACopy() throws IOException {
    scratch = new Scratch();
    installation = scratch.resolve("my formwork");
    try (Stream<Path> files = Files.walk(Run.DISTRIBUTION)) {
      for (Path file : files.filter(path -> !path.endsWith("classes.jsa")).toList()) {
        Path copy = installation.resolve(Run.DISTRIBUTION.relativize(file).toString());
        Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    // A setting that would fail the start, if it reached the rehearsal.
    try (Run run = formwork(Map.of("FORMWORK_STORE_URL", "nonsense"), "prepare")) {
      assertThat(run.status()).as(run.err()).isZero();
    }
  }

  @AfterClass(alwaysRun = true)
  void deleteTheCopy() {
    scratch.close();
  }

  @Test
  public void theClassesOfBundlesComeFromTheArchive() {
    Path form = scratch.write("form.html", "<input ng-model=\"name\" aria-label=\"Name\">");

    assertThat(classesLoadedBy("check", form))
        .anyMatch(line -> line.startsWith("dev.formwork.template.Template" + ARCHIVED));
  }

  @Test(dependsOnMethods = "theClassesOfBundlesComeFromTheArchive")
  public void anArchiveThatDoesNotFitIsIgnoredInSilence() throws IOException {
    Path archive = installation.resolve("lib/classes.jsa");
    FileTime time = Files.getLastModifiedTime(archive);
    Files.delete(archive);
    Files.setLastModifiedTime(Files.writeString(archive, "not an archive\n".repeat(1000)), time);

    assertThat(classesLoadedBy("--version"))
        .anyMatch(line -> line.startsWith("Formwork "))
        .noneMatch(line -> line.endsWith(ARCHIVED + " (top)"));
  }

  private List<String> classesLoadedBy(Object... arguments) {
    try (Run run = formwork(Map.of("JAVA_OPTS", "-Xlog:class+load:stdout:none"), arguments)) {
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).isEmpty();
      return run.out().lines().toList();
    }
  }

  private Run formwork(Map<String, String> environment, Object... arguments) {
    return Run.script(installation.resolve("bin/formwork"), environment, arguments);
  }
}
