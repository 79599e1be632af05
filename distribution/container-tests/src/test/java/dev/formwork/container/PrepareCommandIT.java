package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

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
      for (Path file : files.filter(path -> !path.toString().endsWith(".jsa")).toList()) {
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
    Path archive = archive();
    FileTime time = Files.getLastModifiedTime(archive);
    Files.delete(archive);
    Files.setLastModifiedTime(Files.writeString(archive, "not an archive\n".repeat(1000)), time);

    assertThat(classesLoadedBy("--version"))
        .anyMatch(line -> line.startsWith("Formwork "))
        .noneMatch(line -> line.endsWith(ARCHIVED + " (top)"));
  }

  @Test(dependsOnMethods = "anArchiveThatDoesNotFitIsIgnoredInSilence")
  public void aServerThatIsStoppedWhilePreparingLeavesNothingBehind() throws IOException {
    Files.setLastModifiedTime(archive(), FileTime.fromMillis(1000));

    try (Run run = serve()) {
      await().atMost(Run.PATIENCE).until(() -> !rehearsals().isEmpty());
      run.terminate();
    }

    assertThat(rehearsals()).isEmpty();
    assertThat(installation.resolve("lib/preparing")).doesNotExist();
  }

  @Test(dependsOnMethods = "aServerThatIsStoppedWhilePreparingLeavesNothingBehind")
  public void aServerReplacesTheArchiveOfAnotherJava() throws IOException {
    Path archive = archive();
    FileTime stale = Files.getLastModifiedTime(archive);

    try (Run run = serve()) {
      await().atMost(Run.PATIENCE).until(() -> !Files.getLastModifiedTime(archive).equals(stale));
      run.terminate();
    }

    theClassesOfBundlesComeFromTheArchive();
  }

  private Run serve() {
    return formwork(Map.of("FORMWORK_PREPARE", "true"), "--port", 0);
  }

  private List<ProcessHandle> rehearsals() {
    String workshop = installation.resolve("lib/preparing").toString();
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(workshop))
        .toList();
  }

  private Path archive() throws IOException {
    try (Stream<Path> files = Files.list(installation.resolve("lib"))) {
      return files.filter(file -> file.toString().endsWith(".jsa")).findFirst().orElseThrow();
    }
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
