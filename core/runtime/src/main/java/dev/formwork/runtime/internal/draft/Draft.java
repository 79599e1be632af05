package dev.formwork.runtime.internal.draft;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.carry.Progress;
import dev.formwork.value.ModelObject;
import java.util.Map;
import java.util.Set;

/**
 * The whole state of an open form.
 *
 * @param formVersion the version of the template that it was running
 * @param model the names whose values are no longer those that the form began with
 * @param passwords the places that held passwords
 * @param sequences the number of each client's last event that the state reflects
 */
public record Draft(
    String formVersion,
    int revision,
    Visitor visitor,
    ModelObject model,
    Progress progress,
    Set<ModelPath> passwords,
    Map<String, Long> sequences,
    SubmissionKeys keys) {
  /** Leaves the content out, so that it cannot end up in a log. */
  @Override
  public String toString() {
    return "a draft";
  }
}
