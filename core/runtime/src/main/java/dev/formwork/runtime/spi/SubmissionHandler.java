package dev.formwork.runtime.spi;

import dev.formwork.plugin.Plugin;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A plugin that is told of valid submissions, once they are stored. Before that, it can {@linkplain
 * #review refuse} them.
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
   * Looks at a submission that the rules have accepted, before it is stored or any handler acts on
   * it. One veto from any handler refuses it. It is called off the form's queue, but the user is
   * waiting. Change nothing here: another handler may still refuse, or the store may fail.
   *
   * @param submission its id is provisional, since nothing is stored yet
   * @return the reasons to refuse it; by default, none
   * @throws Exception if it could not tell, or was interrupted for taking longer than {@code
   *     formwork.submit.wait-seconds}. Nothing is stored, and the user may try again.
   */
  default List<Veto> review(AcceptedSubmission submission) throws Exception {
    return List.of();
  }

  /**
   * Acts on a submission. It is called off the form's queue, and so may block; calls may overlap
   * and come in any order.
   *
   * <p>A stored submission comes <em>at least once</em>: again after a failure or a crash, on any
   * node, to whichever handler then has this one's name. Use its id to recognise a repeat.
   * Passwords are never stored, so only the first attempt has them.
   *
   * @throws Exception if it could not. A stored submission is then brought again later. The submit
   *     of a form that says {@code fw-store="false"} fails, since nothing else keeps its data.
   */
  void handle(AcceptedSubmission submission) throws Exception;
}
