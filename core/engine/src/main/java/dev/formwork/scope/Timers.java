package dev.formwork.scope;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/** A form's clock. Tests use {@link VirtualTimers}, and so never sleep. */
@ConsumerType
public interface Timers {
  /** Returns timers that follow the system's clock and own no thread. */
  static Timers system() {
    return new SystemTimers(Clock.systemUTC());
  }

  /** Returns the current time. */
  Instant now();

  /** Runs {@code task} once, on any thread, when {@code delay} has passed. */
  Registration schedule(Duration delay, Runnable task);
}
