package dev.formwork.scope;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One digest's running timers. All methods are called from its queue. */
final class RunningTimers {
  final Timers timers;
  private final Digest digest;
  private final Listeners stops = new Listeners();
  private @Nullable List<Runnable> dueSoon;

  RunningTimers(Digest digest, Timers timers) {
    this.digest = digest;
    this.timers = timers;
  }

  Registration start(Duration delay, boolean repeats, Runnable task) {
    if (digest.isClosed()) {
      return Registration.NONE;
    }
    Timer timer = new Timer(delay, repeats, task);
    timer.entry = stops.add(timer::stop);
    timer.wind();
    return timer;
  }

  /** Adds a task to those that will be applied together as soon as the clock allows. */
  boolean soon(Runnable task) {
    if (dueSoon == null) {
      List<Runnable> tasks = new ArrayList<>();
      dueSoon = tasks;
      start(
          Duration.ZERO,
          false,
          () -> {
            dueSoon = null;
            tasks.forEach(digest.loop::guard);
          });
    }
    return dueSoon.add(task);
  }

  void stopAll() {
    stops.runEach(digest.loop);
  }

  private final class Timer implements Registration {
    private final Duration delay;
    private final boolean repeats;
    private @Nullable Runnable task;
    private Registration entry = Registration.NONE;
    private Registration alarm = Registration.NONE;

    Timer(Duration delay, boolean repeats, Runnable task) {
      this.delay = delay;
      this.repeats = repeats;
      this.task = task;
    }

    void wind() {
      alarm = timers.schedule(delay, () -> digest.accessLater(this::ring));
    }

    /** The timer may have been stopped while this call waited in the queue. */
    private void ring() {
      Runnable due = task;
      if (due != null) {
        if (repeats) {
          wind();
        } else {
          stop();
        }
        digest.apply(due);
      }
    }

    boolean stop() {
      task = null;
      alarm.remove();
      entry.remove();
      return true;
    }

    @Override
    public void remove() {
      digest.access(this::stop);
    }
  }
}
