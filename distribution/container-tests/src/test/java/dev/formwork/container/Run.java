package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of the built distribution's {@code bin/formwork}, as a process of its own. */
final class Run implements AutoCloseable {
  /** How long anything may take. It is only ever used up by a test that fails. */
  static final Duration PATIENCE = Duration.ofSeconds(120);

  static final Path DISTRIBUTION =
      Path.of(System.getProperty("formwork.distribution", "../assembly/target/formwork"))
          .toAbsolutePath()
          .normalize();

  private final Scratch scratch = new Scratch();
  private final Path out = scratch.resolve("out");
  private final Path err = scratch.resolve("err");
  private final Process process;
  private final Thread reaper = new Thread(this::kill);

  private Run(Path program, Map<String, String> environment, Object... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(program), Arrays.stream(arguments))
                    .map(String::valueOf)
                    .toList())
            .directory(scratch.root().toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    // The JVM announces these on standard error.
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().remove("JDK_JAVA_OPTIONS");
    builder.environment().remove("_JAVA_OPTIONS");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m");
    builder.environment().put("FORMWORK_DEFAULT_HOME", scratch.resolve("home").toString());
    builder.environment().putAll(environment);
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  /** Starts {@code formwork} with these arguments. */
  static Run of(Object... arguments) {
    return with(Map.of(), arguments);
  }

  /** Starts {@code formwork} with more environment variables. */
  static Run with(Map<String, String> environment, Object... arguments) {
    return script(DISTRIBUTION.resolve("bin/formwork"), environment, arguments);
  }

  /** Starts another script in place of the distribution's. */
  static Run script(Path program, Map<String, String> environment, Object... arguments) {
    return new Run(program, environment, arguments);
  }

  /** What it has written to standard output so far. */
  String out() {
    return read(out);
  }

  /** What it has written to standard error so far. */
  String err() {
    return read(err);
  }

  /** Gives it the whole of its standard input. */
  void feed(String text) throws IOException {
    try (var input = process.getOutputStream()) {
      input.write(text.getBytes(UTF_8));
    }
  }

  /** Gives it one line of standard input, which stays open. */
  void tell(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Waits for it to end, and returns its exit status. */
  int status() {
    try {
      if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
        throw new AssertionError("formwork did not end. It wrote:\n" + out() + err());
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  /** Sends SIGTERM, and returns the exit status. */
  int terminate() {
    process.destroy();
    return status();
  }

  /** Sends SIGKILL, and waits for the end. */
  void kill() {
    process.destroyForcibly();
    status();
  }

  @Override
  public void close() {
    kill();
    Runtime.getRuntime().removeShutdownHook(reaper);
    scratch.close();
  }

  private static String read(Path file) {
    try {
      // Unlike readString, this accepts a character that is only half written.
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
