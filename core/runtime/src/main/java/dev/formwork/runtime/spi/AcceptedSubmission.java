package dev.formwork.runtime.spi;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A valid submission, as a {@link SubmissionHandler} gets it.
 *
 * @param id the id under which it is stored; for a form that is not stored, an id that stays the
 *     same when the submit is tried again
 * @param form the form's name
 * @param user who submitted it, if that is known
 * @param data the model cut down to what the rendered controls bind, with passwords on the first
 *     attempt only. It is the handler's own copy, as JSON would give it: maps, lists, strings,
 *     doubles and booleans.
 */
public record AcceptedSubmission(
    String id, String form, @Nullable String user, Map<String, Object> data) {
  /** Leaves the data out, so that logging a submission gives nothing away. */
  @Override
  public String toString() {
    return "submission " + id + " of " + form;
  }
}
