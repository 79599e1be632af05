package dev.formwork.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a form made of a JSON document.
 *
 * @param warnings what is doubtful but allowed
 * @param ignored the paths of the document's properties that were not entered, because no control
 *     that a user could work binds them
 * @param outcome how it ended; null for a valid document that was only to be validated
 */
public record Assessment(
    List<FieldError> warnings, List<String> ignored, @Nullable SubmitOutcome outcome) {
  /** Copies the lists. */
  public Assessment {
    warnings = List.copyOf(warnings);
    ignored = List.copyOf(ignored);
  }

  /** The rules that are broken or, if none is, those that could not be checked. */
  public List<FieldError> errors() {
    if (outcome instanceof SubmitOutcome.Refused refused) {
      return refused.errors();
    }
    return outcome instanceof SubmitOutcome.Unchecked unchecked ? unchecked.errors() : List.of();
  }

  /** Whether every rule has accepted the document. */
  public boolean isValid() {
    return !(outcome instanceof SubmitOutcome.Refused
        || outcome instanceof SubmitOutcome.Unchecked);
  }
}
