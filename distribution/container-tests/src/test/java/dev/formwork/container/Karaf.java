package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.awaitility.Awaitility;

/** A stock Apache Karaf that opens no port and knows no repository but its own, and its console. */
final class Karaf implements AutoCloseable {
  private static final Path ARCHIVE = Path.of("target/karaf.tar.gz").toAbsolutePath();

  private final Path folder;
  private Run console;
  private int commands;
  private int bootLogLength;

  /** Unpacks it into a folder. */
  Karaf(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    try (Run tar =
        Run.script(
            Path.of("tar"), Map.of(), "-xzf", ARCHIVE, "-C", folder, "--strip-components=1")) {
      assertThat(tar.status()).as("Is -Pkaraf given? %s", tar.err()).isZero();
    }
    Path boot = folder.resolve("etc/org.apache.karaf.features.cfg");
    Files.writeString(boot, Files.readString(boot).replaceAll("(?m)^ *(ssh|management)/.*\\R", ""));
    append("custom.properties", "karaf.shutdown.port = -1");
    Files.writeString(
        folder.resolve("etc/org.ops4j.pax.url.mvn.cfg"),
        """
        org.ops4j.pax.url.mvn.offline = true
        org.ops4j.pax.url.mvn.repositories =
        org.ops4j.pax.url.mvn.useFallbackRepositories = false
        org.ops4j.pax.url.mvn.localRepository = ${karaf.data}/repository
        org.ops4j.pax.url.mvn.defaultRepositories = ${karaf.home.uri}system@id=system
        """);
  }

  /** Starts it, and waits for its boot features. The console opens before they are all there. */
  void start() throws IOException {
    console = Run.script(folder.resolve("bin/karaf"), Map.of("KARAF_EXEC", "exec"));
    awaitText(console::out, "@root()>");
    awaitText(this::log, "| Done.");
    bootLogLength = log().length();
  }

  /** Adds lines to a file in {@code etc/}. */
  void append(String file, String... lines) throws IOException {
    Files.writeString(
        folder.resolve("etc").resolve(file),
        "\n" + String.join("\n", lines) + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  /** Enters a command, and returns what the console shows until it has ended. */
  String enter(String command) throws IOException {
    int from = console.out().length();
    commands++;
    console.tell(command);
    console.tell("echo ended   " + commands); // Only the command's own output has a single space.
    awaitText(console::out, "ended " + commands);
    String shown = console.out().substring(from);
    assertThat(shown).doesNotContain("Error executing command", "Command not found");
    return shown;
  }

  /** The log since Karaf has booted. */
  String log() throws IOException {
    return Files.readString(folder.resolve("data/log/karaf.log")).substring(bootLogLength);
  }

  private void awaitText(Callable<String> source, String text) {
    Awaitility.await()
        .atMost(Run.PATIENCE)
        .pollInterval(Duration.ofMillis(50))
        .failFast(() -> assertThat(console.isAlive()).as(console.err()).isTrue())
        .untilAsserted(() -> assertThat(source.call()).contains(text));
  }

  @Override
  public void close() {
    if (console != null) {
      console.terminate();
      console.close();
    }
  }
}
