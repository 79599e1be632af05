package dev.formwork.scope;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one form's work one piece at a time, in the order of arrival, on borrowed threads: the
 * caller's for work that is waited for, the executor's for the rest.
 */
final class SerialQueue {
  /** How many tasks one form may run before it gives the executor's thread to another. */
  private static final int TASKS_PER_TURN = 64;

  private final ReentrantLock turn = new ReentrantLock();
  private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean turnRequested = new AtomicBoolean();
  private final Executor executor;

  SerialQueue(Executor executor) {
    this.executor = executor;
  }

  boolean isCurrent() {
    return turn.isHeldByCurrentThread();
  }

  /**
   * Waits for the work that arrived earlier, then does this. Not for the thread that is current.
   */
  <T extends @Nullable Object> T await(Supplier<T> work) {
    turn.lock();
    try {
      runWaiting(waiting.size());
      return work.get();
    } finally {
      turn.unlock();
      requestTurn();
    }
  }

  void submit(Runnable task) {
    waiting.add(task);
    requestTurn();
  }

  /** Whoever holds the lock calls this after letting go, so a task is never left unattended. */
  private void requestTurn() {
    if (!waiting.isEmpty() && !turn.isLocked() && turnRequested.compareAndSet(false, true)) {
      try {
        executor.execute(this::takeTurn);
      } catch (RuntimeException refused) {
        turnRequested.set(false);
        throw refused;
      }
    }
  }

  private void takeTurn() {
    turnRequested.set(false);
    if (turn.tryLock()) {
      try {
        runWaiting(TASKS_PER_TURN);
      } finally {
        turn.unlock();
        requestTurn();
      }
    }
  }

  private void runWaiting(int most) {
    for (int i = 0; i < most; i++) {
      Runnable task = waiting.poll();
      if (task == null) {
        return;
      }
      task.run();
    }
  }
}
