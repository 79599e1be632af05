package dev.formwork.form;

/** How a control stands with one rule. */
public enum Validity {
  /** The rule holds. */
  VALID,
  /** The rule is broken. */
  INVALID,
  /** The rule has not answered yet. */
  PENDING,
  /** The rule was not asked, because it does not apply or because an earlier step failed. */
  SKIPPED;

  /** Returns {@link #VALID} or {@link #INVALID}. */
  public static Validity of(boolean valid) {
    return valid ? VALID : INVALID;
  }
}
