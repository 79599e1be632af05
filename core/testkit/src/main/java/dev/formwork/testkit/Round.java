package dev.formwork.testkit;

import java.util.Arrays;

/** What each step cost in one play of a script's steps. */
final class Round {
  final long[] nanos;
  final long[] passes;
  final long[] evaluations;
  final long[] changes;

  /** How many watchers there were at the end. */
  int watchers;

  int errors;

  Round(int steps) {
    nanos = new long[steps];
    passes = new long[steps];
    evaluations = new long[steps];
    changes = new long[steps];
  }

  long totalNanos() {
    return Arrays.stream(nanos).sum();
  }

  /** Says whether this round, which followed {@code first} on one form, can stand in for it. */
  boolean canStandFor(Round first) {
    for (int step = 0; step < nanos.length; step++) {
      if (fellIdle(evaluations, first.evaluations, step)
          || fellIdle(changes, first.changes, step)) {
        return false;
      }
    }
    return watchers == first.watchers && errors == first.errors;
  }

  boolean didTheSameAs(Round other) {
    return watchers == other.watchers
        && errors == other.errors
        && Arrays.equals(evaluations, other.evaluations)
        && Arrays.equals(changes, other.changes);
  }

  private static boolean fellIdle(long[] now, long[] before, int step) {
    return now[step] == 0 && before[step] > 0;
  }
}
