package dev.formwork.container;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.testng.SkipException;

/** An X display for child processes: the one in {@code DISPLAY}, or else an Xvfb of its own. */
public final class Display implements AutoCloseable {
  private final Deque<Process> processes = new ArrayDeque<>();
  private final Thread reaper = new Thread(this::stop);
  private String name = Objects.toString(System.getenv("DISPLAY"), "");

  private Display() {}

  /** Returns a display with a window manager, or skips the test if there can be none. */
  public static Display open() {
    Display display = new Display();
    Runtime.getRuntime().addShutdownHook(display.reaper);
    if (display.name.isEmpty()) {
      try {
        display.start();
      } catch (IOException e) {
        display.close();
        throw new SkipException("No DISPLAY, and Xvfb or openbox did not run: " + e.getMessage());
      }
    }
    return display;
  }

  /** The value for {@code DISPLAY}. */
  public String name() {
    return name;
  }

  private void start() throws IOException {
    // Each of the two prints a line once it is ready. Xvfb's is the free number that it has found.
    name = ":" + launch("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-noreset");
    launch("openbox", "--sm-disable", "--startup", "echo ready");
  }

  private String launch(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.redirectError(ProcessBuilder.Redirect.DISCARD).environment().put("DISPLAY", name);
    Process process = builder.start();
    processes.push(process);
    String line = process.inputReader().readLine();
    if (line == null) {
      throw new IOException(command[0] + " ended at once");
    }
    return line.strip();
  }

  private void stop() {
    processes.forEach(Process::destroy);
  }

  @Override
  public void close() {
    stop();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }
}
