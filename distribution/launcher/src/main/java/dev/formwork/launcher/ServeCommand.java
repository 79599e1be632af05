package dev.formwork.launcher;

import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.spi.Terminal;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Serves the forms of a home until it is stopped.")
class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "The folder with deploy/, etc/ and data/; what is missing is created."
              + " Without it, a default one is made and given the examples.")
  private @Nullable Path folder;

  @Mixin private ListeningAddress address = new ListeningAddress();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Installation installation = Installation.current();
    address.requireFree();
    Home home =
        folder == null ? Home.claimWithExamples(defaultHome(), installation) : Home.claim(folder);
    try (Container container = Container.boot(installation, home, address.settings())) {
      container.start(
          BundleGroup.PLATFORM, BundleGroup.STORE, BundleGroup.WEB, BundleGroup.DEPLOYER);
      container.awaitReadiness();
      URI served = container.service(URI.class, "(formwork.address=web)");
      terminal.out().println("Formwork is running at " + served);
      terminal.out().println("Drop forms and plugins into " + home.deploy());
      return whileServing(container);
    }
  }

  /** Returns the exit status when it is time to stop. */
  int whileServing(Container container) throws InterruptedException {
    container.awaitStop();
    return ExitCode.OK;
  }

  private static Path defaultHome() {
    String chosen = System.getenv("FORMWORK_DEFAULT_HOME");
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".formwork")
        : Path.of(chosen);
  }
}
