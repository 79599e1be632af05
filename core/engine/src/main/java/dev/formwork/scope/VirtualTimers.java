package dev.formwork.scope;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A clock that moves only when told to, for tests:
 *
 * <pre>{@code
 * VirtualTimers timers = new VirtualTimers();
 * Scope scope = Digest.builder().timers(timers).build().root();
 * scope.timeout(Duration.ofSeconds(1), () -> scope.set("late", true));
 * timers.advance(Duration.ofSeconds(1));
 * }</pre>
 */
public final class VirtualTimers implements Timers {
  private static final int MOST_TASKS_AT_ONE_INSTANT = 1_000_000;

  private record Task(Instant due, long number, Runnable action) {}

  private final TreeSet<Task> tasks =
      new TreeSet<>(Comparator.comparing(Task::due).thenComparingLong(Task::number));
  private Instant now;
  private long scheduled;

  /** Makes a clock that stands at the start of 1970. */
  public VirtualTimers() {
    this(Instant.EPOCH);
  }

  /** Makes a clock that stands at {@code start}. */
  public VirtualTimers(Instant start) {
    now = start;
  }

  @Override
  public synchronized Instant now() {
    return now;
  }

  @Override
  public synchronized Registration schedule(Duration delay, Runnable action) {
    Task task = new Task(delay.isNegative() ? now : now.plus(delay), scheduled++, action);
    tasks.add(task);
    return () -> cancel(task);
  }

  /**
   * Moves the clock on, running on this thread each task that falls due, earliest first.
   *
   * @throws IllegalStateException if tasks keep scheduling others with no delay
   */
  public void advance(Duration time) {
    Instant instant = now();
    Instant until = instant.plus(time);
    int atThisInstant = 0;
    for (Task task = takeDue(until); task != null; task = takeDue(until)) {
      atThisInstant = task.due().equals(instant) ? atThisInstant + 1 : 1;
      instant = task.due();
      if (atThisInstant > MOST_TASKS_AT_ONE_INSTANT) {
        throw new IllegalStateException("timers keep scheduling others with no delay");
      }
      task.action().run();
    }
  }

  /** Returns how many tasks are waiting. */
  public synchronized int waiting() {
    return tasks.size();
  }

  private synchronized void cancel(Task task) {
    tasks.remove(task);
  }

  private synchronized @Nullable Task takeDue(Instant until) {
    Task task = tasks.isEmpty() || tasks.first().due().isAfter(until) ? null : tasks.pollFirst();
    now = task == null ? until : task.due();
    return task;
  }
}
