package dev.formwork.template.internal.component;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Digest;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code onChanges} calls that one view owes. They are made together once a digest has settled,
 * in a digest of their own, which may give rise to more.
 */
public final class ChangeQueue {
  private static final int MOST_ROUNDS = 9;

  private final Digest digest;
  private List<Runnable> waiting = new ArrayList<>();

  /** How many rounds of calls, each caused by the one before, have led to the running one. */
  private int round;

  /** Makes the queue of a view. */
  public ChangeQueue(Digest digest) {
    this.digest = digest;
  }

  void add(Runnable call) {
    if (waiting.isEmpty()) {
      int next = round + 1;
      digest.postDigest(() -> flush(next));
    }
    waiting.add(call);
  }

  private void flush(int number) {
    List<Runnable> calls = waiting;
    waiting = new ArrayList<>();
    if (number > MOST_ROUNDS) {
      throw new FormworkException(
          "infchng",
          "onChanges hooks were still changing bindings after " + MOST_ROUNDS + " rounds");
    }
    round = number;
    try {
      digest.apply(() -> calls.forEach(Runnable::run));
    } finally {
      round = 0;
    }
  }
}
