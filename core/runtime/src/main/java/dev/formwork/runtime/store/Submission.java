package dev.formwork.runtime.store;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stored submission.
 *
 * @param id unique across forms and nodes, and not guessable from another
 * @param form the form's name
 * @param submittedAt when it was stored, to the millisecond
 * @param formVersion identifies the template that accepted the data
 * @param ruleVersions the version of each bundle whose rules passed the data, by symbolic name
 * @param data a JSON object, exactly the text that was added
 * @param user who submitted it, or null if nobody was signed in
 */
public record Submission(
    String id,
    String form,
    Instant submittedAt,
    String formVersion,
    Map<String, String> ruleVersions,
    String data,
    @Nullable String user) {

  /** Takes its own copy of the versions. */
  public Submission {
    ruleVersions = Map.copyOf(ruleVersions);
  }
}
