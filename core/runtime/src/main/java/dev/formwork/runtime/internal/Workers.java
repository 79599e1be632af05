package dev.formwork.runtime.internal;

import dev.formwork.scope.Registration;
import dev.formwork.scope.Timers;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The threads that all open forms share.
 *
 * <p>They are all started here and never replaced by a caller. A thread remembers the protection
 * domains of the code that started it, so one started on demand from a plugin's stack would keep
 * that plugin's class loader for good. The exception is the handlers' pool, which grows with the
 * number of busy handlers, and which only the runtime's own tasks call on.
 */
@Singleton
final class Workers implements Timers, AutoCloseable {
  private static final int BLOCKING_THREADS = 4;
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Clock clock;
  private final ThreadPoolExecutor forms =
      pool("form", Math.max(4, 2 * Runtime.getRuntime().availableProcessors()));
  private final ThreadPoolExecutor storing = pool("store", BLOCKING_THREADS);

  private final ThreadPoolExecutor telling =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 30, TimeUnit.SECONDS, new SynchronousQueue<>(), threads("handler"));
  private final ScheduledThreadPoolExecutor timers =
      new ScheduledThreadPoolExecutor(1, threads("timer"), new ThreadPoolExecutor.DiscardPolicy());

  @Inject
  Workers(Clock clock) {
    this.clock = clock;
    // What reaches a form after the end still has to be answered, if only with "closed".
    forms.setRejectedExecutionHandler((task, pool) -> task.run());
    timers.setRemoveOnCancelPolicy(true);
    timers.prestartAllCoreThreads();
  }

  Executor forms() {
    return forms;
  }

  Executor storing() {
    return storing;
  }

  Executor telling() {
    return telling;
  }

  @Override
  public Instant now() {
    return clock.instant();
  }

  @Override
  public Registration schedule(Duration delay, Runnable task) {
    Future<?> due =
        timers.schedule(() -> forms.execute(task), delay.toMillis(), TimeUnit.MILLISECONDS);
    return () -> due.cancel(false);
  }

  /** Lets submissions that are on their way arrive, within a time of grace. */
  @Override
  public void close() {
    timers.shutdownNow();
    long deadline = System.nanoTime() + GRACE.toNanos();
    for (ThreadPoolExecutor pool : List.of(forms, storing, telling)) {
      pool.shutdown();
      try {
        pool.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      pool.shutdownNow();
    }
  }

  private static ThreadPoolExecutor pool(String name, int size) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            size, size, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), threads(name));
    pool.prestartAllCoreThreads();
    return pool;
  }

  private static ThreadFactory threads(String name) {
    AtomicInteger count = new AtomicInteger();
    return task -> {
      Thread thread =
          new Thread(null, task, "formwork-" + name + "-" + count.incrementAndGet(), 0, false);
      thread.setDaemon(true);
      thread.setContextClassLoader(Workers.class.getClassLoader());
      return thread;
    };
  }
}
