package dev.formwork.deployer.internal.journal;

import dev.formwork.runtime.internal.deployment.Deployment.Status;

/** Hears what became of each file. Called from each of the deployer's threads. */
@FunctionalInterface
public interface Journal {
  /**
   * Records an outcome.
   *
   * @param file the file's name in the deploy folder
   * @param detail what that means and, if something is wrong, what to do about it
   */
  void record(Status status, String file, String detail);

  /** Records that a file is in force, with what it takes to bring that version back. */
  default void deployed(String file, String detail, Revision revision) {
    record(Status.DEPLOYED, file, detail);
  }
}
