package dev.formwork.runtime.internal.open;

import dev.formwork.scope.Digest;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/**
 * A way into a digest's queue that loses nothing. A closed digest drops its tasks, but whoever
 * posted one may be waiting for an answer; so here they still run, and find the form closed.
 */
final class Mailbox implements Executor {
  private final Digest digest;
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();

  Mailbox(Digest digest) {
    this.digest = digest;
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    if (digest.isClosed()) {
      drain();
    } else {
      digest.accessLater(this::runNext);
    }
  }

  /** Closes the digest. To be called on its queue. */
  void close() {
    digest.close();
    drain();
  }

  private void runNext() {
    Runnable task = tasks.poll();
    if (task != null) {
      task.run();
    }
  }

  private void drain() {
    while (!tasks.isEmpty()) {
      runNext();
    }
  }
}
