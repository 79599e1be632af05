package dev.formwork.store.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder for one test, with a name that would trip up a careless JDBC URL. */
record TemporaryFolder(Path path) {
  static TemporaryFolder create() throws IOException {
    return new TemporaryFolder(Files.createTempDirectory("form work #1 100%"));
  }

  void delete() throws IOException {
    try (Stream<Path> paths = Files.walk(path)) {
      paths.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
