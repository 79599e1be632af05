package dev.formwork.runtime;

import dev.formwork.plugin.Plugin;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that is told of valid submissions, once they are stored.
 *
 * <pre>{@code
 * final class Welcome implements SubmissionHandler {
 *   public String name() { return "welcome"; }
 *   public boolean handles(String form) { return form.equals("sign-up"); }
 *   public void handle(AcceptedSubmission submission) { mail.greet(submission.data()); }
 * }
 * }</pre>
 */
@ConsumerType
public interface SubmissionHandler extends Plugin {
  /** Whether this handler wants the submissions of the named form. By default it wants all. */
  default boolean handles(String form) {
    return true;
  }

  /**
   * Acts on a submission. It is called off the form's queue, and so may block.
   *
   * @throws Exception if it could not. That does not undo a stored submission, but it fails the
   *     submit of a form that says {@code fw-store="false"}, whose data nothing else keeps.
   */
  void handle(AcceptedSubmission submission) throws Exception;
}
