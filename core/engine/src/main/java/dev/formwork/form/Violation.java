package dev.formwork.form;

/**
 * Something that the user should be told about a control: an error, a warning, or that a rule could
 * not be checked.
 *
 * @param rule the rule's key, as it appears in {@code $error}
 * @param verdict what the rule answered
 */
public record Violation(String rule, Verdict verdict) {
  /** Says whether the form can be submitted in spite of this. */
  public boolean isWarning() {
    return verdict.outcome() == Verdict.Outcome.WARNING;
  }

  /** Says whether the rule threw, timed out or is missing. */
  public boolean isUnchecked() {
    return verdict.outcome() == Verdict.Outcome.UNCHECKED;
  }
}
