package dev.formwork.deployer.internal.journal;

/** What became of a file. */
public enum Outcome {
  /** It is in force. */
  DEPLOYED,
  /** It is gone, and so is what it provided. */
  REMOVED,
  /** It may yet work as it is, and will be tried again. */
  WAITING,
  /** It cannot work, and has changed nothing. */
  REFUSED,
  /** Something about it deserves a look. */
  WARNING
}
