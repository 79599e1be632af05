package dev.formwork.launcher;

import dev.formwork.launcher.archive.ClassArchive;
import dev.formwork.launcher.archive.Preparation;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.spi.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(
    name = "prepare",
    description = "Makes this installation start faster on this Java, by archiving its classes.")
final class PrepareCommand implements Callable<Integer> {
  private final Terminal terminal;

  PrepareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ClassArchive archive = ClassArchive.current();
    new Preparation(Installation.current(), archive).run();
    terminal.out().println("Wrote " + archive.file());
    return ExitCode.OK;
  }
}
