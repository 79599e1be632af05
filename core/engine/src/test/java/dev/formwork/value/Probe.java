package dev.formwork.value;

import dev.formwork.internal.tracking.Reader;

/** A reader that has run once, and says what has happened to it since. */
final class Probe extends Reader {
  private boolean marked;

  static Probe reading(Runnable reads) {
    Probe probe = new Probe();
    probe.track(
        runnable -> {
          runnable.run();
          return null;
        },
        reads);
    return probe;
  }

  @Override
  protected void mark() {
    marked = true;
  }

  boolean isMarked() {
    return marked;
  }

  boolean isPolled() {
    return pollReason() != null;
  }
}
