package dev.formwork.launcher;

import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says which home a long-running command works in. */
final class HomeOption {
  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "The folder with deploy/, etc/ and data/; what is missing is created."
              + " Without it, a default one is made and given the examples.")
  private @Nullable Path folder;

  Home claim(Installation installation) {
    return folder == null
        ? Home.claimWithExamples(defaultHome(), installation)
        : Home.claim(folder);
  }

  private static Path defaultHome() {
    String chosen = System.getenv("FORMWORK_DEFAULT_HOME");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".formwork")
        : Path.of(chosen);
  }
}
