package dev.formwork.runtime.internal.submit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** One handler's share of this node: its threads, and the attempts that are leased for it. */
final class AttemptQueue {
  private static final int MAX_WORKERS = 4;
  private static final int MAX_WAITING = 1000;
  private static final int MAX_WAITING_CHARACTERS = 4_000_000;

  private final Queue<HandlerAttempt> waiting = new ArrayDeque<>();
  private final List<HandlerAttempt> running = new ArrayList<>();
  private long characters;
  private int workers;

  /** Queues an attempt, unless too much is waiting. */
  synchronized boolean offer(HandlerAttempt attempt) {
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
  synchronized @Nullable HandlerAttempt beginNext() {
    HandlerAttempt next = waiting.poll();
    if (next != null) {
      characters -= next.size();
      running.add(next);
    }
    return next;
  }

  synchronized void begin(HandlerAttempt attempt) {
    running.add(attempt);
  }

  synchronized void end(HandlerAttempt attempt) {
    running.remove(attempt);
  }

  synchronized List<HandlerAttempt> leased() {
    List<HandlerAttempt> all = new ArrayList<>(running);
    all.addAll(waiting);
    return all;
  }
}
