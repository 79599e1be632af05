package dev.formwork.launcher;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "Says what templates need and no bundle provides, and what looks wrong.",
      "Exits with 1 if there are errors; warnings alone give 0."
    })
final class CheckCommand extends ToolCommand {
  @Parameters(
      paramLabel = "FILE|FOLDER",
      arity = "1..*",
      description = "A template, or a folder that is searched for *.html and *.htm.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object instead of text.")
  private boolean json;

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Toolbox toolbox, Terminal terminal) {
    return toolbox.check(paths, json, terminal);
  }
}
