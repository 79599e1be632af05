package dev.formwork.deployer.internal;

import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.runtime.module.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A home for one test, and what the deployer has said about it. */
public final class TemporaryHome implements AutoCloseable {
  private final Home home;
  private final List<String> said = new CopyOnWriteArrayList<>();

  public TemporaryHome() throws IOException {
    home = new Home(Files.createTempDirectory("formwork home"));
    Files.createDirectories(home.deploy());
  }

  public Home home() {
    return home;
  }

  public Path file(String path) {
    return home.deploy().resolve(path);
  }

  /** The names in the deploy folder that end like this. */
  public Set<String> files(String suffix) {
    Set<String> names = new TreeSet<>(List.of(home.deploy().toFile().list()));
    names.removeIf(name -> !name.endsWith(suffix));
    return names;
  }

  public Journal journal() {
    return (outcome, file, detail) -> said.add(outcome + " " + file + ": " + detail);
  }

  /** What the journal has heard since the last call. */
  public List<String> news() {
    List<String> news = List.copyOf(said);
    said.clear();
    return news;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(home.root())) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
