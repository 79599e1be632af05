package dev.formwork.problem;

import org.jspecify.annotations.Nullable;

/**
 * A failure with a stable {@linkplain #code() code}. Where AngularJS has a code for the same
 * failure ({@code syntax}, {@code infdig}, {@code dupes}), it is that one.
 */
public class FormworkException extends RuntimeException {
  /** The code of failures that have none of their own. */
  public static final String OTHER = "other";

  private static final long serialVersionUID = 1L;

  private final String code;
  private final String withoutValues;

  /** Makes a failure whose message names its cause. */
  public FormworkException(String code, String message) {
    this(code, message, null);
  }

  /** Makes a failure that another one caused. */
  public FormworkException(String code, String message, @Nullable Throwable cause) {
    this(code, message, message, cause);
  }

  private FormworkException(
      String code, String message, String withoutValues, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
    this.withoutValues = withoutValues;
  }

  /**
   * Makes a failure whose message shows a value of the model between two texts. A user may have
   * typed it, so {@link Redacted} leaves it out.
   */
  public static FormworkException quoting(String code, String before, String value, String after) {
    return withValues(code, before + value + after, before + "(a value)" + after);
  }

  /** Makes a failure whose message shows values, with other words for {@link Redacted} to use. */
  public static FormworkException withValues(String code, String message, String withoutValues) {
    return new FormworkException(code, message, withoutValues, null);
  }

  String messageWithoutValues() {
    return withoutValues;
  }

  /** Returns the code of any failure: its own, or {@link #OTHER}. */
  public static String codeOf(Throwable failure) {
    return failure instanceof FormworkException known ? known.code : OTHER;
  }

  /** Returns what a message should quote of any failure: its words, and if foreign its class. */
  public static String reasonOf(Throwable failure) {
    return failure instanceof FormworkException ? "" + failure.getMessage() : failure.toString();
  }

  /** Returns the word for this kind of failure. */
  public String code() {
    return code;
  }
}
