package dev.formwork.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;

/**
 * Hands lines of standard input to Gogo. Gogo's own console prompts into pipes and has no exit
 * status, which makes it useless to scripts.
 */
final class Console {
  private final CommandProcessor processor;

  // Gogo makes System.out lead to the session's stream, which so must not lead back to it.
  private final PrintStream out = open(FileDescriptor.out);
  private final PrintStream err = open(FileDescriptor.err);

  @Inject
  Console(CommandProcessor processor) {
    this.processor = processor;
  }

  /** Reads until {@code exit} or the end of input. Returns 1 if a script's command failed. */
  @SuppressWarnings("SystemConsoleNull") // In Java 17 that is how a pipe is told from a terminal.
  int run() {
    boolean interactive = System.console() != null;
    if (interactive) {
      out.println("Try forms, rules, why NAME, deployments, rollback FILE, help or exit.");
    }
    var lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    boolean failed = false;
    try (CommandSession session =
        processor.createSession(InputStream.nullInputStream(), out, err)) {
      while (true) {
        out.print(interactive ? "formwork> " : "");
        out.flush();
        String line = lines.readLine();
        if (line == null || line.strip().equals("exit")) {
          return failed && !interactive ? 1 : 0;
        }
        failed |= !execute(session, line.strip());
      }
    } catch (IOException e) {
      err.println("formwork: cannot read commands: " + e.getMessage());
      return 1;
    }
  }

  private static PrintStream open(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, UTF_8);
  }

  private boolean execute(CommandSession session, String line) {
    try {
      // Gogo has a "history" of typed lines, which this console does not keep.
      Object result = session.execute(line.replaceFirst("^history(?=\\s|$)", "deployments"));
      if (result != null && !(result instanceof Boolean)) {
        out.println(session.format(result, Converter.INSPECT));
      }
      return true;
    } catch (Exception e) {
      Throwable failure =
          e instanceof InvocationTargetException call ? call.getTargetException() : e;
      String reason = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
      if (reason.startsWith("Cannot coerce")) {
        reason = "Those arguments do not fit. See: help " + line.split("\\s", 2)[0];
      }
      err.println("formwork: " + reason);
      return false;
    }
  }
}
