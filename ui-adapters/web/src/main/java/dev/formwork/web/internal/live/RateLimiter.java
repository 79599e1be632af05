package dev.formwork.web.internal.live;

import java.time.Duration;

/** Spaces one page's frames out to a rate, after a burst such as follows a lost connection. */
final class RateLimiter {
  private static final long SECOND = Duration.ofSeconds(1).toNanos();
  private static final long BURST = 2 * SECOND;

  private final long interval;
  private long due;

  RateLimiter(int perSecond, long nanoTime) {
    interval = SECOND / perSecond;
    due = nanoTime - BURST;
  }

  /** Counts a frame, and says how long to wait before reading the next. */
  synchronized Duration after(long nanoTime) {
    long ahead = Math.max(due - nanoTime, -BURST) + interval;
    due = nanoTime + ahead;
    return Duration.ofNanos(Math.max(ahead, 0));
  }
}
