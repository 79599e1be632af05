package dev.formwork.runtime;

import dev.formwork.problem.Problem;
import java.util.List;

/**
 * A form that can be opened.
 *
 * @param name its name, as in {@code deploy/NAME.html}
 * @param title the text of its title or first heading, or else its name in words
 * @param version a fingerprint of its template and initial model, recorded with each submission
 * @param warnings what looks wrong in the template but does not stop it from running
 * @param restriction who may use it
 */
public record FormSummary(
    String name, String title, String version, List<Problem> warnings, Restriction restriction) {
  /** Copies the warnings. */
  public FormSummary {
    warnings = List.copyOf(warnings);
  }
}
