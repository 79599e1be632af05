package dev.formwork.runtime.internal.submit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One handler's share of this node: its threads, and the attempts that are leased for it. */
final class Lane {
  private static final int MAX_WORKERS = 4;
  private static final int MAX_WAITING = 1000;
  private static final int MAX_WAITING_CHARACTERS = 4_000_000;

  private final Queue<Attempt> waiting = new ArrayDeque<>();
  private final List<Attempt> running = new ArrayList<>();
  private long characters;
  private int workers;

  /** Queues an attempt, unless too much is waiting. */
  synchronized boolean offer(Attempt attempt) {
    if (waiting.size() >= MAX_WAITING || characters > MAX_WAITING_CHARACTERS) {
      return false;
    }
    characters += attempt.size();
    return waiting.add(attempt);
  }

  /** Counts one more worker in, if there is room for one. */
  synchronized boolean enter() {
    if (workers == MAX_WORKERS) {
      return false;
    }
    workers++;
    return true;
  }

  synchronized void leave() {
    workers--;
  }

  synchronized boolean hasWaiting() {
    return !waiting.isEmpty();
  }

  /** Begins the attempt that has waited longest. */
  synchronized @Nullable Attempt beginNext() {
    Attempt next = waiting.poll();
    if (next != null) {
      characters -= next.size();
      running.add(next);
    }
    return next;
  }

  synchronized void begin(Attempt attempt) {
    running.add(attempt);
  }

  synchronized void end(Attempt attempt) {
    running.remove(attempt);
  }

  synchronized List<Attempt> leased() {
    List<Attempt> all = new ArrayList<>(running);
    all.addAll(waiting);
    return all;
  }
}
