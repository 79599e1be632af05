package dev.formwork.launcher;

import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that does one job with the bundles of a served form, and ends. Its container has a
 * temporary home, no store and no port, so any number can run at once, and beside a server.
 */
abstract class ToolCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "Also use the bundles, messages and components in this home's deploy/. The home is only read.")
  private @Nullable Path folder;

  ToolCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Does the job, and returns the exit status. */
  abstract int run(Toolbox toolbox, Terminal terminal);

  /** Whether the plugins of a home are in use, beside those that ship. */
  final boolean hasHome() {
    return folder != null;
  }

  @Override
  public final Integer call() throws InterruptedException {
    Installation installation = Installation.current();
    Logging.showOnlyTrouble();
    Home home = folder == null ? Home.temporary() : Home.temporaryWithPluginsOf(folder);
    try (Container container = Container.boot(installation, home, Map.of())) {
      container.start(BundleGroup.PLATFORM, BundleGroup.TOOLS);
      if (folder != null) {
        container.start(BundleGroup.DEPLOYER);
        container.awaitDeployment();
      }
      return run(container.service(Toolbox.class, null), terminal);
    }
  }
}
