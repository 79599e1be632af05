package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.template.SourceText;
import dev.formwork.testkit.Scenario;
import dev.formwork.testkit.ScenarioException;
import dev.formwork.testkit.ScenarioFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The scenarios in the files that a command was given.
 *
 * @param all those of every file that could be read, in order
 * @param complete whether every file could be
 */
record ScenarioFiles(List<Scenario> all, boolean complete) {
  /** The exit status of a command that was given a file it could not read. */
  static final int UNREADABLE = 2;

  /** Reads the files. A bad one is reported, and does not keep the others from being played. */
  static ScenarioFiles read(List<Path> files, Terminal terminal) {
    return read(files, ScenarioFile::read, terminal);
  }

  /** Like {@link #read(List, Terminal)}, with another way to get a file's scenarios. */
  static ScenarioFiles read(
      List<Path> files, Function<Path, List<Scenario>> reader, Terminal terminal) {
    List<Scenario> all = new ArrayList<>();
    boolean complete = true;
    List<Path> found = new ArrayList<>();
    for (Path path : files) {
      try {
        found.addAll(filesAt(path));
      } catch (IOException e) {
        terminal.complain(path + ": " + SourceText.explain(e));
        complete = false;
      }
    }
    for (Path file : found) {
      try {
        all.addAll(reader.apply(file));
      } catch (ScenarioException e) {
        terminal.complain(String.valueOf(e.getMessage()));
        complete = false;
      }
    }
    return new ScenarioFiles(List.copyOf(all), complete);
  }

  /** A file stands for itself, and a folder for the JSON files directly in it, less the models. */
  private static List<Path> filesAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files = entries.filter(ScenarioFiles::holdsScenarios).sorted().toList();
      if (files.isEmpty()) {
        throw new IOException("the folder holds no scenario files");
      }
      return files;
    }
  }

  private static boolean holdsScenarios(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".json")
        && !name.startsWith(".")
        && Files.notExists(file.resolveSibling(name.replaceFirst("json$", "html")));
  }
}
