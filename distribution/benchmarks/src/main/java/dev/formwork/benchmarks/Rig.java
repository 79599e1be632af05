package dev.formwork.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the measurements of one run share: the checkout, scratch folders and the run's length. */
public final class Rig implements AutoCloseable {
  private final Path checkout;
  private final boolean thorough;
  private final Path scratch;
  private final Set<String> tools = new LinkedHashSet<>();

  Rig(Path checkout, boolean thorough) throws IOException {
    this.checkout = checkout;
    this.thorough = thorough;
    this.scratch = Files.createTempDirectory("formwork-benchmarks");
  }

  /** The top of the source tree. */
  public Path checkout() {
    return checkout;
  }

  /** The built distribution's {@code bin/formwork}. */
  public Path program() {
    return checkout.resolve("distribution/assembly/target/formwork/bin/formwork");
  }

  /** Picks a count or duration: the first by default, and the second under {@code --long}. */
  public <T> T choose(T usual, T longer) {
    return thorough ? longer : usual;
  }

  /** A new empty folder, which is deleted when the run ends. */
  public Path folder(String prefix) throws IOException {
    return Files.createTempDirectory(scratch, prefix);
  }

  /** Names a program that took part, with its version, for the line under the table. */
  public void used(String tool) {
    tools.add(tool);
  }

  List<String> tools() {
    return List.copyOf(tools);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
