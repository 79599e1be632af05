package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The example forms as they ship, with their bundle. */
public class ExamplesIT {
  private static final Path FORMS = Run.DISTRIBUTION.resolve("examples/forms");

  private final Scratch home = new Scratch();

  @BeforeClass
  void deployTheBundle() throws IOException {
    Path deploy = Files.createDirectories(home.resolve("deploy"));
    Files.copy(FORMS.resolve("showcase.jar"), deploy.resolve("showcase.jar"));
  }

  @AfterClass(alwaysRun = true)
  void deleteHome() {
    home.close();
  }

  @Test
  public void checkFindsNothingWrong() {
    try (Run run = Run.of("check", "--home", home.root(), FORMS)) {
      assertThat(run.status()).as(run.out() + run.err()).isZero();
      assertThat(run.out()).matches("\\d+ templates checked: no problems\\R");
    }
  }

  @Test
  public void eachPlaysItsScenarios() throws IOException {
    List<Object> command = new ArrayList<>(List.of("test", "--home", home.root()));
    try (Stream<Path> files = Files.list(FORMS)) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".html"))
          .map(name -> FORMS.resolveSibling("scenarios").resolve(name.replace(".html", ".json")))
          .forEach(command::add);
    }
    try (Run run = Run.of(command.toArray())) {
      assertThat(run.status()).as(run.out() + run.err()).isZero();
    }
  }
}
