package dev.formwork.launcher;

import dev.formwork.launcher.archive.BackgroundPreparation;
import dev.formwork.launcher.container.BackgroundTask;
import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.spi.Terminal;
import java.net.URI;
import java.util.Calendar;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "serve", description = "Serves the forms of a home until it is stopped.")
class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private HomeOption home = new HomeOption();
  @Mixin private ListeningAddress address = new ListeningAddress();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    BackgroundTask.begin("read-tables", ServeCommand::readTables);
    Installation installation = Installation.current();
    address.requireFree();
    Home claimed = home.claim(installation);
    try (Container container = Container.boot(installation, claimed, address.settings())) {
      URI served = serve(container);
      terminal.out().println("Formwork is running at " + served);
      terminal.out().println("Drop forms and plugins into " + claimed.deploy());
      BackgroundPreparation.beginIfNeeded(installation);
      return whileServing(container);
    }
  }

  /**
   * Has the JDK read what Jetty and SQLite's driver will ask it for, and which it keeps. The second
   * core has little to do while bundles are installed.
   */
  private static void readTables() {
    Locale[] unusedLocales = Locale.getAvailableLocales();
    Calendar unusedCalendar = Calendar.getInstance();
    UUID unusedId = UUID.randomUUID();
  }

  /** Starts all that a server needs, and returns its address once it is ready. */
  static URI serve(Container container) throws InterruptedException {
    container.start(BundleGroup.PLATFORM);
    container.startTogether(BundleGroup.STORE, BundleGroup.WEB);
    container.start(BundleGroup.DEPLOYER);
    container.awaitReadiness();
    return container.service(URI.class, "(formwork.address=web)");
  }

  /** Returns the exit status when it is time to stop. */
  int whileServing(Container container) throws InterruptedException {
    container.awaitStop();
    return ExitCode.OK;
  }
}
