package dev.formwork.launcher;

import dev.formwork.launcher.container.BundleGroup;
import dev.formwork.launcher.container.Container;
import dev.formwork.launcher.spi.Terminal;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;

@Command(
    name = "shell",
    description = "Serves the forms of a home, and reads Gogo commands from standard input.")
final class ShellCommand extends ServeCommand {
  /** Standard output is kept for what the commands print. */
  ShellCommand(Terminal terminal) {
    super(new Terminal(terminal.err(), terminal.err()));
  }

  @Override
  int whileServing(Container container) {
    container.start(BundleGroup.SHELL);
    return container.service(IntSupplier.class, "(formwork.role=shell)").getAsInt();
  }
}
