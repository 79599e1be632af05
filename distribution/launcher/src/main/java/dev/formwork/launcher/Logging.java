package dev.formwork.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.LoggerFactory;

/**
 * Sends the log to standard error. Logback finds this class as a service, which is quicker than
 * reading XML.
 *
 * <p>The environment variable {@code FORMWORK_LOG} sets the level, and the system property {@code
 * logback.configurationFile} replaces all of this.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String LEVEL_VARIABLE = "FORMWORK_LOG";

  /** Libraries that report routine work at INFO. Plugins, whose names are unknown, may do so. */
  private static final String[] TALKATIVE = {"org.eclipse.jetty", "com.zaxxer.hikari"};

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (isConfiguredByFile()) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    LogLine line = new LogLine();
    line.setContext(context);
    line.start();

    LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
    encoder.setContext(context);
    encoder.setCharset(UTF_8);
    encoder.setLayout(line);
    encoder.start();

    ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
    console.setContext(context);
    console.setTarget("System.err");
    console.setEncoder(encoder);
    console.start();

    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(console);
    root.setLevel(Level.toLevel(System.getenv(LEVEL_VARIABLE), Level.INFO));
    for (String library : TALKATIVE) {
      context.getLogger(library).setLevel(Level.WARN);
    }
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Keeps routine news out of a short command's output, unless the user has chosen a level. */
  static void showOnlyTrouble() {
    if (!isConfiguredByFile()
        && LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME) instanceof Logger root) {
      root.setLevel(Level.toLevel(System.getenv(LEVEL_VARIABLE), Level.WARN));
    }
  }

  private static boolean isConfiguredByFile() {
    return System.getProperty("logback.configurationFile") != null;
  }
}
