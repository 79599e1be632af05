package dev.formwork.runtime.internal.deployment;

import java.time.Instant;

/**
 * One entry in the history of the deploy folder. Plain data, which is safe to keep.
 *
 * @param number its place in the history, which is never used again
 * @param time when it happened
 * @param file the file's path from the deploy folder
 * @param status what became of the file
 * @param detail what that means and, if something is wrong, why; it may have several lines
 * @param subject what the file is a version of: a bundle's symbolic name if it was deployed as one,
 *     and otherwise the file itself
 * @param revision a fingerprint of the content if a copy is kept to roll back to, or else empty
 */
public record Deployment(
    long number,
    Instant time,
    String file,
    Status status,
    String detail,
    String subject,
    String revision) {
  /** What became of a file. */
  public enum Status {
    /** It came into force. */
    DEPLOYED,
    /** It went, and so did what it provided. */
    REMOVED,
    /** It is held back, and will be tried again. */
    WAITING,
    /** It cannot work, and changed nothing. */
    REFUSED,
    /** Something about it deserves a look. */
    WARNING,
    /** An earlier version was put back into the folder. A later entry says what came of that. */
    RESTORED
  }

  /** Whether the file is refused or held back. */
  public boolean isFailure() {
    return status == Status.REFUSED || status == Status.WAITING;
  }

  /** Whether {@link Deployments#rollBackTo} can bring this version back. */
  public boolean isRestorable() {
    return !revision.isEmpty();
  }
}
