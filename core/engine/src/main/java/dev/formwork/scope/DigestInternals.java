package dev.formwork.scope;

import dev.formwork.annotation.Internal;
import dev.formwork.plugin.Plugins;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** What the template compiler and the runtime do to a digest, and nobody else should. */
@Internal
public final class DigestInternals {
  private DigestInternals() {}

  /**
   * Like {@link Digest#apply}, but the digest follows only if {@code task} returns true. Otherwise
   * what it changed shows after the next digest, which comes soon if it called {@link
   * Digest#evalAsync}.
   */
  public static void applyIf(Digest digest, BooleanSupplier task) {
    digest.access(
        () -> {
          AtomicBoolean wanted = new AtomicBoolean();
          boolean tasksWait = digest.loop.prepare(() -> wanted.set(task.getAsBoolean()));
          if (wanted.get()) {
            digest.loop.apply(() -> {});
          } else if (tasksWait) {
            digest.schedule.soon(() -> {});
          }
          return true;
        });
  }

  /**
   * Leaves the present pass out of the count by which a runaway digest is found. It is for work
   * that needs a pass for each step and has its own limit, such as includes within includes.
   */
  public static void grantPass(Digest digest) {
    digest.loop.grantPass();
  }

  /**
   * Ends the running digest early, as {@code infdig} does: what has not run yet waits for the next.
   * It is for a caller that has met a limit, and reports that itself.
   */
  public static void abandon(Digest digest) {
    digest.loop.abandon();
  }

  /** Sets the filters that serve when the plugins have none of a name. Call it on the queue. */
  public static void useDefaultFilters(Digest digest, Plugins filters) {
    digest.useDefaultFilters(filters);
  }

  /** Says whether a stage returned to an expression has yet to end. Call it on the queue. */
  public static boolean hasOpenStages(Digest digest) {
    return digest.openStages().any();
  }
}
