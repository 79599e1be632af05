package dev.formwork.runtime.internal.open;

import dev.formwork.scope.Digest;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A way into a digest's queue that loses nothing. A closed digest drops its tasks, but whoever
 * posted one may be waiting for an answer; so here they still run, and find the form closed.
 */
final class Mailbox implements Executor {
  private final Digest digest;
  private final Queue<Runnable> tasks = new ArrayDeque<>(2);

  /** How many of the tasks have not asked the digest for a turn. */
  private int dormant;

  Mailbox(Digest digest) {
    this.digest = digest;
  }

  @Override
  public void execute(Runnable task) {
    int turns;
    synchronized (this) {
      leave(task);
      turns = takeDormant();
    }
    requestTurns(turns);
  }

  /**
   * Gives a task its place in the order, but no thread yet. It runs after {@link #wake}, or before
   * the next task that is executed, whichever comes first.
   */
  synchronized void leave(Runnable task) {
    tasks.add(task);
    dormant++;
  }

  /** Has the tasks run that were {@linkplain #leave left} here. */
  void wake() {
    requestTurns(takeDormant());
  }

  /** Closes the digest. To be called on its queue. */
  void close() {
    digest.close();
    drain();
  }

  private synchronized int takeDormant() {
    int count = dormant;
    dormant = 0;
    return count;
  }

  private void requestTurns(int count) {
    if (digest.isClosed()) {
      drain();
      return;
    }
    for (int i = 0; i < count; i++) {
      digest.accessLater(this::runNext);
    }
  }

  private synchronized @Nullable Runnable next() {
    return tasks.poll();
  }

  private void runNext() {
    Runnable task = next();
    if (task != null) {
      task.run();
    }
  }

  private void drain() {
    for (Runnable task = next(); task != null; task = next()) {
      task.run();
    }
  }
}
