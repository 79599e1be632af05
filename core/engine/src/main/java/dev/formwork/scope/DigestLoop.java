package dev.formwork.scope;

import dev.formwork.problem.FormworkException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs watchers until none has anything new to say.
 *
 * <p>AngularJS does that by evaluating every watcher on every pass. Here each watcher is a {@link
 * dev.formwork.internal.tracking.Reader}: it remembers the state that it read, a write to that
 * state marks it, and a pass evaluates only the marked ones. An unmarked watcher would have given
 * its old value, so skipping it cannot be observed; and because the {@link WatcherQueue} hands out
 * the others in AngularJS's order, the same listeners fire in the same passes with the same values.
 *
 * <p>A watcher that read something untracked (a Java bean, a lambda) marks itself again each time
 * it runs. That is all there is to polling, and the poll-everything switch simply makes every
 * watcher do so, which gives the tests a reference that owes nothing to tracking.
 *
 * <p>A pass begins with the tasks given to {@code evalAsync}. Passes go on while a listener fired
 * or such a task waits, but only {@value #MOST_PASSES} times: the last few are recorded, so that a
 * loop which never settles can be reported by its expressions. Post-digest tasks run after the last
 * pass, and may begin another digest.
 */
final class DigestLoop {
  private static final int MOST_PASSES = 11;
  private static final int RECORDED_PASSES = 3;

  /** How often tasks may beget tasks within one digest. */
  private static final int MOST_GENERATIONS = 1000;

  final WatcherQueue marked = new WatcherQueue();
  final boolean pollsEverything;
  private final Consumer<Throwable> errors;

  private List<Runnable> beforeNextPass = List.of();
  private List<Runnable> afterDigest = List.of();
  private boolean applying;
  private boolean finishing;
  private boolean changed;
  private boolean abandoned;
  private int passesLeft;
  private int passesGranted;
  private @Nullable UnsettledWatches unsettled;

  @Nullable Meter meter;
  long evaluations;
  long passes;
  int watchers;

  DigestLoop(boolean pollsEverything, Consumer<Throwable> errors) {
    this.pollsEverything = pollsEverything;
    this.errors = errors;
  }

  /** Says whether a digest is running, or will as soon as the present task returns. */
  boolean isApplying() {
    return applying;
  }

  /** Runs {@code task} and then a digest, unless one is under way and will see to it. */
  void apply(Runnable task) {
    if (applying) {
      guard(task);
      return;
    }
    applying = true;
    boolean settled;
    try {
      guard(task);
      settled = settle();
    } finally {
      applying = false;
      abandoned = false;
      unsettled = null;
    }
    if (settled && !finishing) {
      finish();
    }
  }

  /** Runs {@code task} as if a digest were to follow, and says whether it left tasks for one. */
  boolean prepare(Runnable task) {
    boolean nested = applying;
    applying = true;
    try {
      task.run();
    } finally {
      applying = nested;
    }
    return !nested && !beforeNextPass.isEmpty();
  }

  void beforeNextPass(Runnable task) {
    beforeNextPass = append(beforeNextPass, task);
  }

  void afterDigest(Runnable task) {
    afterDigest = append(afterDigest, task);
  }

  /** Leaves the present pass uncounted. */
  void grantPass() {
    if (passesGranted < MOST_GENERATIONS) {
      passesGranted++;
      passesLeft = Math.min(passesLeft + 1, MOST_PASSES);
    }
  }

  /** Ends the digest as soon as the present watcher or round of tasks has returned. */
  void abandon() {
    abandoned = applying;
  }

  void noteChange(Watcher watcher, @Nullable Object value, @Nullable Object previous) {
    changed = true;
    if (passesLeft < RECORDED_PASSES) {
      if (unsettled == null) {
        unsettled = new UnsettledWatches();
      }
      unsettled.record(watcher.watch, value, previous);
    }
  }

  void guard(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | LinkageError | StackOverflowError failure) {
      errors.accept(failure);
    }
  }

  private boolean settle() {
    passesLeft = MOST_PASSES;
    passesGranted = 0;
    do {
      if (passesLeft-- == 0) {
        errors.accept(
            (unsettled == null ? new UnsettledWatches() : unsettled).toFailure(MOST_PASSES));
        return false;
      }
      changed = false;
      runTasksBeforePass();
      runPass();
    } while (!abandoned && (changed || !beforeNextPass.isEmpty()));
    return !abandoned;
  }

  private void runTasksBeforePass() {
    for (int generation = 0; !abandoned && !beforeNextPass.isEmpty(); generation++) {
      List<Runnable> tasks = beforeNextPass;
      beforeNextPass = List.of();
      runGeneration(tasks, generation, "evalAsync");
    }
  }

  private void runPass() {
    passes++;
    marked.beginPass();
    try {
      for (Watcher watcher = next(); watcher != null; watcher = next()) {
        evaluations++;
        try {
          if (meter == null) {
            watcher.run(this);
          } else {
            meter.run(watcher);
          }
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
          errors.accept(new WatchException(watcher.watch, failure));
        }
      }
    } finally {
      marked.endPass();
    }
  }

  private @Nullable Watcher next() {
    return abandoned ? null : marked.next();
  }

  private void finish() {
    finishing = true;
    try {
      for (int generation = 0; !afterDigest.isEmpty(); generation++) {
        List<Runnable> tasks = afterDigest;
        afterDigest = List.of();
        runGeneration(tasks, generation, "post-digest");
      }
    } finally {
      finishing = false;
    }
  }

  private void runGeneration(List<Runnable> tasks, int generation, String kind) {
    if (generation < MOST_GENERATIONS) {
      tasks.forEach(this::guard);
    } else {
      String message = "%s tasks were still adding others after %d rounds, and were dropped";
      errors.accept(new FormworkException("infdig", message.formatted(kind, generation)));
    }
  }

  private static List<Runnable> append(List<Runnable> tasks, Runnable task) {
    List<Runnable> growable = tasks.isEmpty() ? new ArrayList<>() : tasks;
    growable.add(task);
    return growable;
  }
}
