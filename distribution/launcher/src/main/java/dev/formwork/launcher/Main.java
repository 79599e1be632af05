package dev.formwork.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.launcher.spi.Terminal;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;

/** The process's entry point. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    Terminal terminal = new Terminal(writerOn(System.out), writerOn(System.err));
    // Programs read a command's results, so what a bundle prints must not end up among them.
    System.setOut(System.err);
    // No option has one of these types, and picocli would load them all.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(FormworkCommand.run(List.of(arguments), terminal));
  }

  private static PrintWriter writerOn(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, UTF_8), true);
  }
}
