package dev.formwork.launcher;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "test",
    description = "Plays scenarios and shows how they differ from what they expect.")
final class TestCommand extends ToolCommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A JSON array of scenarios, or a folder of such files.")
  private List<Path> files = new ArrayList<>();

  TestCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Toolbox toolbox, Terminal terminal) {
    return toolbox.test(files, terminal);
  }
}
