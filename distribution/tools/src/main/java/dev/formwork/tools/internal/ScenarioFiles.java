package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.testkit.Scenario;
import dev.formwork.testkit.ScenarioException;
import dev.formwork.testkit.ScenarioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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
    for (Path file : files) {
      try {
        all.addAll(reader.apply(file));
      } catch (ScenarioException e) {
        terminal.complain(String.valueOf(e.getMessage()));
        complete = false;
      }
    }
    return new ScenarioFiles(List.copyOf(all), complete);
  }
}
