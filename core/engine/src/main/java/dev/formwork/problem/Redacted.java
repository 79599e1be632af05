package dev.formwork.problem;

import java.net.SocketException;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a failure that is fit for a log, because it holds nothing that a user typed.
 *
 * <pre>{@code
 * LOG.error("The handler {} failed", name, Redacted.of(failure));
 * }</pre>
 *
 * <p>A {@link FormworkException} keeps its words but not the value that it {@linkplain
 * FormworkException#quoting quotes}. Any other failure may quote anything, as {@code For input
 * string: "…"} does, and so keeps only its class. Stack traces and causes are kept.
 */
public final class Redacted extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_CAUSES = 20;

  private final String text;

  private Redacted(Throwable original, @Nullable Redacted cause) {
    super(null, cause);
    text = textOf(original, cause);
    setStackTrace(original.getStackTrace());
  }

  /** Copies a failure and its causes. */
  public static Redacted of(Throwable failure) {
    return copy(failure, MOST_CAUSES);
  }

  @Override
  public String getMessage() {
    return text;
  }

  private static Redacted copy(Throwable failure, int causesLeft) {
    Throwable cause = failure.getCause();
    return new Redacted(
        failure, cause == null || causesLeft == 0 ? null : copy(cause, causesLeft - 1));
  }

  private static String textOf(Throwable failure, @Nullable Redacted redactedCause) {
    if (!(failure instanceof FormworkException known)) {
      boolean quotesNothing = failure instanceof LinkageError || failure instanceof SocketException;
      return quotesNothing ? failure.toString() : failure.getClass().getName();
    }
    String text = known.messageWithoutValues();
    Throwable cause = known.getCause();
    if (cause == null) {
      return text;
    }
    if (redactedCause == null) {
      return known.code();
    }
    // A failure that wraps another repeats its words, with or without its class.
    String repeated = text.contains(cause.toString()) ? cause.toString() : cause.getMessage();
    return repeated == null || repeated.isEmpty()
        ? text
        : text.replace(repeated, redactedCause.text);
  }
}
