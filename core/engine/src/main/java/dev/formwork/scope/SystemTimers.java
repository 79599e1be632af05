package dev.formwork.scope;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Timers on the JDK's shared delay thread, which forgets a task as soon as it is cancelled. */
record SystemTimers(Clock clock) implements Timers {
  @Override
  public Instant now() {
    return clock.instant();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The digest reports what its tasks throw.
  public Registration schedule(Duration delay, Runnable task) {
    CompletableFuture<Boolean> due = new CompletableFuture<>();
    due.thenAccept(
        expired -> {
          if (expired) {
            CompletableFuture.runAsync(task);
          }
        });
    due.completeOnTimeout(true, delay.toMillis(), TimeUnit.MILLISECONDS);
    return () -> due.complete(false);
  }
}
