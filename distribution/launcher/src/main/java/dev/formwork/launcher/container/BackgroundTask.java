package dev.formwork.launcher.container;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Part of a start that runs on a thread of its own, so that a second core has work. */
public final class BackgroundTask {
  private final CompletableFuture<@Nullable Throwable> outcome = new CompletableFuture<>();

  private BackgroundTask() {}

  /** Sets the work going. */
  public static BackgroundTask begin(String name, Runnable work) {
    BackgroundTask task = new BackgroundTask();
    Thread thread = new Thread(() -> task.run(work), "formwork-" + name);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private void run(Runnable work) {
    try {
      work.run();
      outcome.complete(null);
    } catch (Throwable failure) {
      outcome.complete(failure);
    }
  }

  /** Waits for the end, however it ends. */
  void await() {
    outcome.join();
  }

  /** Waits for the end, and throws what the work threw. */
  public void requireSuccess() {
    Throwable failure = outcome.join();
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
  }
}
