package dev.formwork.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The built distribution in a process of its own, serving a home on a free loopback port. */
public final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("running at (http://\\S+)");

  private final Process process;
  private final Path log;
  private final URI address;

  private Server(Process process, Path log, URI address) {
    this.process = process;
    this.log = log;
    this.address = address;
  }

  /** Starts it with these options for its JVM, and returns once it has printed its address. */
  public static Server start(Rig rig, Path home, String... javaOptions) throws IOException {
    Path log = rig.folder("server").resolve("log");
    ProcessBuilder command =
        new ProcessBuilder(
                rig.program().toString(), "serve", "--home", home.toString(), "--port", "0")
            .redirectError(log.toFile());
    command.environment().put("FORMWORK_PREPARE", "false");
    command.environment().put("JAVA_OPTS", String.join(" ", javaOptions));
    Process process = command.start();
    return process
        .inputReader(UTF_8)
        .lines()
        .map(ADDRESS::matcher)
        .filter(Matcher::find)
        .findFirst()
        .map(printed -> new Server(process, log, URI.create(printed.group(1))))
        .orElseThrow(() -> new IOException("The server did not start:\n" + read(log)));
  }

  /** The address of a path such as {@code /forms/order}. */
  public URI uri(String path) {
    return address.resolve(path);
  }

  /** The id of the JVM's process. */
  public long pid() {
    return process.pid();
  }

  /** What it has logged so far. */
  public String log() {
    return read(log);
  }

  private static String read(Path log) {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      return "The log cannot be read: " + e;
    }
  }

  /** Asks it to stop, and waits until it has. */
  @Override
  public void close() {
    process.destroy();
    try {
      if (!process.waitFor(30, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
    } catch (InterruptedException e) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }
}
