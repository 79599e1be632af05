package dev.formwork.testkit.internal.script;

/** The scenario itself is at fault, as opposed to the form that it plays. */
public final class UnplayableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says what the scenario's author has to put right. */
  public UnplayableException(String reason) {
    super(reason);
  }
}
