package dev.formwork.runtime.internal.deployment;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that remembers what was deployed, across restarts, and rolls it back. Safe on any
 * thread.
 *
 * <p>A rollback writes the earlier version into the deploy folder, from where it is tried like any
 * other file. So it is staged, changes nothing if it no longer works, and outlasts a restart.
 */
@ProviderType
public interface Deployments {
  /** What is remembered, oldest first. */
  List<Deployment> history();

  /** For each file that is in the folder, the latest entry other than a warning, by file name. */
  List<Deployment> current();

  /** What keeps a bundle, or part of it, from working, as clauses about "it". Empty if nothing. */
  List<String> troubleOf(long bundleId);

  /**
   * Goes back to the version before the one that a file now holds, and waits for the outcome.
   *
   * @return what became of the earlier version; {@code RESTORED} if it is still being tried
   */
  Deployment rollBack(String file) throws RollbackException, InterruptedException;

  /** Like {@link #rollBack}, to the version that the entry of this number deployed. */
  Deployment rollBackTo(long number) throws RollbackException, InterruptedException;
}
