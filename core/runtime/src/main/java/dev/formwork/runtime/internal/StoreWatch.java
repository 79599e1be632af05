package dev.formwork.runtime.internal;

import dev.formwork.runtime.internal.store.WritableSubmissionStore;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.scope.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps asking the store a small question, so that a health check can say at once whether it
 * answers. One question is open at a time, however often health is checked.
 */
final class StoreWatch {
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(4);

  private final Dynamic<WritableSubmissionStore> store;
  private final Executor threads;
  private final Timers timers;
  private volatile @Nullable Instant askedAt;
  private volatile boolean failed;

  StoreWatch(Dynamic<WritableSubmissionStore> store, Executor threads, Timers timers) {
    this.store = store;
    this.threads = threads;
    this.timers = timers;
  }

  /** Goes on for as long as the timers do. */
  void start() {
    timers.schedule(PAUSE, () -> threads.execute(this::ask));
  }

  /** Whether the last question failed, or the present one is taking too long. */
  boolean isDown() {
    Instant since = askedAt;
    return failed || (since != null && timers.now().isAfter(since.plus(PATIENCE)));
  }

  private void ask() {
    askedAt = timers.now();
    try {
      store.current().ifPresent(open -> open.findByKey("", ""));
      failed = false;
    } catch (StoreException e) {
      failed = true;
    } finally {
      askedAt = null;
      start();
    }
  }
}
