package dev.formwork.launcher.archive;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, the JVM's exit interrupts the thread that opened it, and lets it clear up. */
final class ExitGuard implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);

  /**
   * Guards the current thread.
   *
   * @throws IllegalStateException if the exit has already begun
   */
  ExitGuard(Duration patience) {
    Thread worker = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, patience)));
  }

  private void stop(Thread worker, Duration patience) {
    if (closed.getCount() > 0) {
      worker.interrupt();
      try {
        boolean unusedInTime = closed.await(patience.toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    closed.countDown();
  }
}
