package dev.formwork.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The marked watchers, handed out in the order in which a walk over all scopes would meet them. One
 * that is marked ahead of the walk joins this pass; one that is marked behind it waits for the
 * next.
 */
final class WatcherQueue {
  /** Lists that have grown past this, as they do while a form loads, are not kept. */
  private static final int MOST_KEPT = 32;

  private List<Watcher> nextPass = new ArrayList<>();
  private List<Watcher> thisPass = new ArrayList<>();
  private PriorityQueue<Watcher> latecomers = new PriorityQueue<>();
  private boolean nextPassSorted = true;
  private int taken;
  private int mostLatecomers;
  private @Nullable Watcher current;

  void add(Watcher watcher) {
    if (current == null || watcher == current || watcher.compareTo(current) < 0) {
      // Polled watchers mark themselves as they run, hence in order.
      nextPassSorted &= watcher == current;
      nextPass.add(watcher);
    } else if (taken == thisPass.size() || watcher.compareTo(lastOfPass()) > 0) {
      thisPass.add(watcher); // New rows come in order, and need no heap.
    } else {
      latecomers.add(watcher);
      mostLatecomers = Math.max(mostLatecomers, latecomers.size());
    }
  }

  void beginPass() {
    List<Watcher> empty = thisPass;
    thisPass = nextPass;
    nextPass = empty;
    if (!nextPassSorted) {
      thisPass.sort(null);
    }
    nextPassSorted = true;
  }

  /** Returns the pass's next watcher, or null when it has no more. */
  @Nullable Watcher next() {
    do {
      Watcher early = taken < thisPass.size() ? thisPass.get(taken) : null;
      Watcher late = latecomers.peek();
      if (early != null && (late == null || early.compareTo(late) < 0)) {
        taken++;
        current = early;
      } else {
        current = latecomers.poll();
      }
    } while (current != null && current.isRemoved());
    return current;
  }

  /** Ends the pass. If it was cut short, what it did not reach waits for the next. */
  void endPass() {
    current = null;
    if (taken < thisPass.size() || !latecomers.isEmpty()) {
      nextPass.addAll(thisPass.subList(taken, thisPass.size()));
      nextPass.addAll(latecomers);
      nextPassSorted = false;
      latecomers.clear();
    }
    taken = 0;
    if (thisPass.size() > MOST_KEPT + 2 * nextPass.size()) {
      thisPass = new ArrayList<>();
    } else {
      thisPass.clear();
    }
    if (mostLatecomers > MOST_KEPT) {
      latecomers = new PriorityQueue<>();
      mostLatecomers = 0;
    }
  }

  private Watcher lastOfPass() {
    return thisPass.get(thisPass.size() - 1);
  }
}
