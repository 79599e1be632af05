package dev.formwork.runtime.internal.draft;

import java.time.Duration;
import java.time.Instant;

/**
 * Says how long a changed form waits before it is saved. Writing a form down takes time in
 * proportion to its size, so a large form waits longer, and all forms queue for one budget: the
 * more people type, the more keys each save covers.
 */
final class SavePacing {
  private static final Duration SHORTEST = Duration.ofSeconds(1);
  private static final Duration LONGEST = Duration.ofSeconds(30);
  private static final long OWN_NANOS_PER_CHARACTER = 10_000;
  private static final long SHARED_NANOS_PER_CHARACTER = 2_000;
  private static final int TYPICAL_SIZE = 2_000;

  private Instant booked = Instant.MIN;

  /**
   * Books a save.
   *
   * @param size the length of the form's last draft, or 0
   */
  synchronized Duration book(Instant now, int size) {
    Instant start = booked.isAfter(now) ? booked : now;
    Instant end = start.plusNanos(SHARED_NANOS_PER_CHARACTER * (size > 0 ? size : TYPICAL_SIZE));
    Instant horizon = now.plus(LONGEST);
    booked = end.isBefore(horizon) ? end : horizon;
    Duration pause =
        Duration.between(now, start).plus(SHORTEST).plusNanos(OWN_NANOS_PER_CHARACTER * size);
    return pause.compareTo(LONGEST) < 0 ? pause : LONGEST;
  }
}
