package dev.formwork.runtime.internal.deployment;

/** Says, in a sentence for the operator, why an earlier version could not be put back. */
public final class RollbackException extends Exception {
  private static final long serialVersionUID = 1L;

  /** A failure that this sentence explains. */
  public RollbackException(String message) {
    super(message);
  }
}
