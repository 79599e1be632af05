package dev.formwork.launcher;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Plays scenarios and prints what happened, as JSON Lines.")
final class ReplayCommand extends ToolCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A JSON array of scenarios, or a folder of such files.")
  private List<Path> files = new ArrayList<>();

  ReplayCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Toolbox toolbox, Terminal terminal) {
    return toolbox.replay(files, terminal);
  }
}
