package dev.formwork.deployer.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.util.stream.Collectors.joining;

import dev.formwork.runtime.internal.deployment.Deployment;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The history on disk: a line for each entry, with tabs between its fields. */
final class HistoryFile {
  private static final int FIELDS = 7;

  private final Path file;

  HistoryFile(Path file) {
    this.file = file;
  }

  /** The entries, less any line that has been damaged. */
  List<Deployment> read() throws IOException {
    String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    return text.lines().map(HistoryFile::parse).flatMap(Optional::stream).toList();
  }

  /** Replaces the entries in one step. */
  void write(List<Deployment> entries) throws IOException {
    Path draft = Files.createDirectories(file.getParent()).resolve(".draft");
    Files.write(
        draft, entries.stream().map(HistoryFile::format).collect(joining()).getBytes(UTF_8));
    Files.move(draft, file, ATOMIC_MOVE);
  }

  private static String format(Deployment entry) {
    return Stream.<Object>of(
            entry.number(),
            entry.time(),
            entry.file(),
            entry.status(),
            entry.detail(),
            entry.subject(),
            entry.revision())
        .map(field -> escape(field.toString()))
        .collect(joining("\t", "", "\n"));
  }

  private static String escape(String text) {
    return text.replace("%", "%25")
        .replace("+", "%2B")
        .replace("\t", "%09")
        .replace("\n", "%0A")
        .replace("\r", "%0D");
  }

  private static Optional<Deployment> parse(String line) {
    try {
      List<String> fields =
          Arrays.stream(line.split("\t", -1)).map(text -> URLDecoder.decode(text, UTF_8)).toList();
      if (fields.size() != FIELDS) {
        return Optional.empty();
      }
      return Optional.of(
          new Deployment(
              Long.parseLong(fields.get(0)),
              Instant.parse(fields.get(1)),
              fields.get(2),
              Deployment.Status.valueOf(fields.get(3)),
              fields.get(4),
              fields.get(5),
              fields.get(6)));
    } catch (IllegalArgumentException | DateTimeException damaged) {
      return Optional.empty();
    }
  }
}
