package dev.formwork.runtime.internal.draft;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.hash.Sha256;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Derives an open form's idempotency keys from its id and its data, so that a form which is rebuilt
 * after a crash gives the same key again, however little of it had been saved.
 *
 * @param round rises when other data follows an accepted submission, so that going back to the
 *     first data later makes a new submission
 * @param last the key that was given last, or null
 * @param accepted whether that key's submission was accepted
 */
public record SubmissionKeys(int round, @Nullable String last, boolean accepted) {
  /** Those of a form that has never been submitted. */
  public static final SubmissionKeys NONE = new SubmissionKeys(0, null, false);

  /**
   * Moves on to some data, whose key is then the {@link #last}.
   *
   * @param storable the data without passwords, of which not even a hash may be stored
   * @param differs whether it is known to differ from what went before, if only in a password
   */
  public SubmissionKeys next(String formId, String storable, boolean differs) {
    String key = derive(formId, round, storable);
    return accepted && (differs || !key.equals(last))
        ? new SubmissionKeys(round + 1, derive(formId, round + 1, storable), false)
        : new SubmissionKeys(round, key, accepted);
  }

  /** The same, now that a submit has ended. */
  public SubmissionKeys after(SubmitOutcome outcome) {
    return outcome instanceof SubmitOutcome.Stored || outcome instanceof SubmitOutcome.Handled
        ? new SubmissionKeys(round, last, true)
        : this;
  }

  private static String derive(String formId, int round, String storable) {
    String hash = Sha256.of(formId + " " + round + " " + storable);
    return UUID.nameUUIDFromBytes(hash.getBytes(UTF_8)).toString();
  }
}
