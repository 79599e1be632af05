package dev.formwork.testkit;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Repeats work until the JVM has compiled it: until, for a while, the work has not got faster and
 * the compiler has had next to nothing to do.
 *
 * <p>The while is counted in this thread's processor time. On a busy machine the compiler is kept
 * waiting as much as the work is, and by the clock it would be given no chance.
 */
final class WarmUp {
  private static final long WINDOW_NANOS = 60_000_000;
  private static final int CALM_WINDOWS = 5;
  private static final long CALM_COMPILER_MILLIS = 5;
  private static final int MOST_DELAY = 4;
  private static final double GAIN = 0.95;

  private WarmUp() {}

  /** Runs {@code work}, which returns how long it took, until it is warm or the time is up. */
  static void run(LongSupplier work, Duration patience) {
    long start = processorNanos();
    long giveUp = System.nanoTime() + MOST_DELAY * patience.toNanos();
    long best = Long.MAX_VALUE;
    int calm = 0;
    while (calm < CALM_WINDOWS
        && processorNanos() - start < patience.toNanos()
        && System.nanoTime() - giveUp < 0) {
      long compiled = compilerMillis();
      long fastest = fastestInWindow(work);
      boolean gaining = fastest < best * GAIN;
      calm = gaining || compilerMillis() - compiled > CALM_COMPILER_MILLIS ? 0 : calm + 1;
      best = Math.min(best, fastest);
    }
  }

  private static long fastestInWindow(LongSupplier work) {
    long start = processorNanos();
    long fastest = Long.MAX_VALUE;
    do {
      fastest = Math.min(fastest, work.getAsLong());
    } while (processorNanos() - start < WINDOW_NANOS);
    return fastest;
  }

  private static long processorNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isCurrentThreadCpuTimeSupported() ? threads.getCurrentThreadCpuTime() : -1;
    return nanos < 0 ? System.nanoTime() : nanos;
  }

  private static long compilerMillis() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    return compiler != null && compiler.isCompilationTimeMonitoringSupported()
        ? compiler.getTotalCompilationTime()
        : 0;
  }
}
