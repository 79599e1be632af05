package dev.formwork.testkit;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Collects what a form under test reports, from any thread, to fail the step that caused it. */
final class ReportedFailures {
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

  void add(Throwable failure) {
    failures.add(failure);
  }

  List<Throwable> all() {
    return List.copyOf(failures);
  }

  /** Throws the first, with the others suppressed, and forgets them. */
  void throwIfAny() {
    Throwable first = failures.poll();
    if (first == null) {
      return;
    }
    AssertionError failure = new AssertionError(first.getMessage(), first);
    for (Throwable other = failures.poll(); other != null; other = failures.poll()) {
      failure.addSuppressed(other);
    }
    throw failure;
  }
}
