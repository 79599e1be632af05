package dev.formwork.launcher;

import dev.formwork.launcher.archive.BackgroundPreparation;
import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.container.Home;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import dev.formwork.launcher.spi.Terminal;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "swing", description = "Shows the forms of a home in desktop windows.")
final class SwingCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FORM",
      arity = "0..1",
      description = "The form to open. Without it, a list of all is shown.")
  private String form = "";

  @Mixin private HomeOption home = new HomeOption();

  SwingCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    requireDisplay();
    Installation installation = Installation.current();
    Home claimed = home.claim(installation);
    try (Container container = Container.boot(installation, claimed, Map.of())) {
      container.start(
          BundleGroup.PLATFORM, BundleGroup.STORE, BundleGroup.SWING, BundleGroup.DEPLOYER);
      container.awaitReadiness();
      Set<String> windows = new LinkedHashSet<>(List.of(form));
      CompletableFuture<Boolean> closedByUser = show(container, windows);
      terminal.out().println("Formwork is showing " + (form.isEmpty() ? "its forms" : form));
      terminal.out().println("Drop forms and plugins into " + claimed.deploy());
      BackgroundPreparation.beginIfNeeded(installation);
      // When the adapter itself is replaced, its successor takes the windows over.
      while (!closedByUser.join() && !container.isClosed()) {
        closedByUser = show(container, windows);
      }
      return ExitCode.OK;
    }
  }

  @SuppressWarnings("unchecked") // The service's property stands for its type arguments.
  private static CompletableFuture<Boolean> show(Container container, Set<String> windows) {
    Function<Set<String>, CompletionStage<Boolean>> desktop =
        container.service(Function.class, "(formwork.role=swing)");
    try {
      return desktop.apply(windows).toCompletableFuture();
    } catch (IllegalArgumentException e) {
      throw new LaunchException(String.valueOf(e.getMessage()));
    }
  }

  private static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
      throw new LaunchException(
          "There is no display to open a window on. Set DISPLAY, or use 'formwork serve'.");
    }
  }
}
