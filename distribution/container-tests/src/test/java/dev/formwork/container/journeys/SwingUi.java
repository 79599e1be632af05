package dev.formwork.container.journeys;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.container.Display;
import dev.formwork.container.Scratch;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code formwork swing}, in a process of its own, where a {@link DesktopRobot} works it. */
final class SwingUi implements Ui {
  private final Display display = Display.open();
  private final Scratch scratch = new Scratch();
  private final Process process;

  SwingUi() throws IOException {
    String distribution = System.getProperty("formwork.distribution");
    String testClasses =
        Path.of(System.getProperty("formwork.checkout"))
            .resolve("distribution/container-tests/target/test-classes")
            .toString();
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Dformwork.installation=" + distribution,
            "-cp",
            distribution + "/lib/*" + File.pathSeparator + testClasses,
            DesktopRobot.class.getName());
    builder.environment().put("DISPLAY", display.name());
    builder.environment().put("FORMWORK_DEFAULT_HOME", home().toString());
    process = builder.redirectError(scratch.resolve("log").toFile()).start();
    try {
      ask("start", "");
    } catch (AssertionError e) {
      close();
      throw e;
    }
  }

  private String ask(String order, String argument) {
    try {
      process.outputWriter(UTF_8).write(order + " " + URLEncoder.encode(argument, UTF_8) + "\n");
      process.outputWriter(UTF_8).flush();
      String line = process.inputReader(UTF_8).readLine();
      if (line == null) {
        throw new AssertionError("The desktop has ended. Its log:\n" + log());
      }
      String answer = URLDecoder.decode(line.substring(1), UTF_8);
      if (line.startsWith("!")) {
        throw new AssertionError(order + " " + argument + ": " + answer);
      }
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Path home() {
    return scratch.resolve("home");
  }

  @Override
  public String log() {
    try {
      return new String(Files.readAllBytes(scratch.resolve("log")), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void open(String form) {
    reopen(form);
    if (offersDraft()) {
      startAfresh();
    }
  }

  /** Closes the form that is open and opens one from the list, with its draft if it has one. */
  void reopen(String form) {
    ask("open", form);
  }

  boolean offersDraft() {
    return Boolean.parseBoolean(ask("offer", ""));
  }

  void startAfresh() {
    ask("afresh", "");
  }

  @Override
  public void click(String control) {
    ask("click", control);
  }

  @Override
  public void press(String text) {
    ask("press", text);
  }

  @Override
  public void followReason(String text) {
    ask("reason", text);
  }

  @Override
  public void type(String keys) {
    ask("type", keys);
  }

  @Override
  public void selectAll() {
    ask("select", "");
  }

  @Override
  public String value(String control) {
    return ask("value", control);
  }

  @Override
  public boolean isInvalid(String control) {
    return ask("outline", control).equals("error");
  }

  @Override
  public String focused() {
    return ask("focused", "");
  }

  @Override
  public String text() {
    return ask("text", "").replaceAll("\\s+", " ").strip();
  }

  @Override
  public String outcome() {
    return ask("outcome", "");
  }

  @Override
  public void close() {
    try (display;
        scratch) {
      process.destroyForcibly().onExit().join();
    }
  }
}
