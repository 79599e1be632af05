package dev.formwork.value;

import dev.formwork.problem.FormworkException;
import org.jspecify.annotations.Nullable;

/** The failures that JavaScript calls type and range errors, and the limits that cause some. */
final class Failures {
  /** How deep JSON, and values that are written out or converted, may nest. */
  static final int MAX_DEPTH = 500;

  /** How many elements an expression may conjure in one step, as by {@code list.length = n}. */
  static final int MAX_GROWTH = 1_000_000;

  /** How long a text may be built. */
  static final int MAX_TEXT = 50_000_000;

  private Failures() {}

  static FormworkException of(String message) {
    return new FormworkException(FormworkException.OTHER, message);
  }

  static FormworkException of(String message, Throwable cause) {
    return new FormworkException(FormworkException.OTHER, message, cause);
  }

  /** A failure that shows a value, which is kept out of logs. */
  static FormworkException about(String before, @Nullable Object value, String after) {
    return FormworkException.quoting(
        FormworkException.OTHER, before, Values.describe(value), after);
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw of("the value is nested more than " + MAX_DEPTH + " levels deep");
    }
  }

  static void checkListLength(int length) {
    if (length > MAX_GROWTH) {
      throw of("the array would have more than " + MAX_GROWTH + " elements");
    }
  }

  static void checkTextLength(double length) {
    if (length > MAX_TEXT) {
      throw of("the text would be longer than " + MAX_TEXT + " characters");
    }
  }
}
