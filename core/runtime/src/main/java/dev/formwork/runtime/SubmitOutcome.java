package dev.formwork.runtime;

import java.util.List;

/**
 * How a submit ended. Whatever the outcome, the form keeps its input.
 *
 * <p>These five are all that there will be: a new reason to fail is one more {@link Failed} or
 * {@link Unchecked}, so code that tells them apart stays complete.
 */
public sealed interface SubmitOutcome {
  /** The form was valid, and its submission is durable under this id. */
  record Stored(String id) implements SubmitOutcome {}

  /** The form was valid and the handlers have it; it says {@code fw-store="false"}. */
  record Handled() implements SubmitOutcome {}

  /** The input breaks these rules, in the order of the fields. */
  record Refused(List<FieldError> errors) implements SubmitOutcome {
    /** Copies the errors. */
    public Refused {
      errors = List.copyOf(errors);
    }
  }

  /** No rule is known to be broken, but these are missing, have failed or did not answer. */
  record Unchecked(List<FieldError> errors) implements SubmitOutcome {
    /** Copies the errors. */
    public Unchecked {
      errors = List.copyOf(errors);
    }
  }

  /**
   * The submission could not be kept. Submitting again is safe.
   *
   * @param message fit to show to the user; the cause is in the log
   */
  record Failed(String message) implements SubmitOutcome {}
}
