package dev.formwork.deployer.internal.journal;

/** Hears what became of each file. Called from both of the deployer's threads. */
@FunctionalInterface
public interface Journal {
  /**
   * Records an outcome.
   *
   * @param file the file's name in the deploy folder
   * @param detail what that means and, if something is wrong, what to do about it
   */
  void record(Outcome outcome, String file, String detail);

  /** Records that a file is in force, with what it takes to bring that version back. */
  default void deployed(String file, String detail, Revision revision) {
    record(Outcome.DEPLOYED, file, detail);
  }
}
