package dev.formwork.launcher;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    int status = toolbox.check(paths, json, terminal);
    if (status == 1 && !hasHome()) {
      paths.stream()
          .flatMap(path -> homeWithBundlesAround(path).stream())
          .findFirst()
          .ifPresent(
              home ->
                  terminal.complain(
                      "The bundles in deploy/ were not used. To use them, add --home \"%s\"."
                          .formatted(home)));
    }
    return status;
  }

  /** The home whose {@code deploy/} is this path or holds it, if there are jars in that folder. */
  static Optional<Path> homeWithBundlesAround(Path path) {
    Path given = path.toAbsolutePath().normalize();
    Path folder = Files.isDirectory(given) ? given : given.getParent();
    if (folder == null || !folder.endsWith("deploy")) {
      return Optional.empty();
    }
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
      return jars.iterator().hasNext() ? Optional.ofNullable(folder.getParent()) : Optional.empty();
    } catch (IOException alreadyReported) {
      return Optional.empty();
    }
  }
}
