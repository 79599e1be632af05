package dev.formwork.runtime.internal.submit;

import dev.formwork.problem.Redacted;
import dev.formwork.runtime.internal.store.Outbox;
import dev.formwork.runtime.internal.store.OutboxEntry;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.scope.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells handlers of stored submissions, each at least once.
 *
 * <p>The outbox holds the truth, and this class only leases. A submission is stored with its first
 * attempts leased to this node, which makes them from memory: that is how passwords reach handlers
 * without being stored. Every second a round renews the leases and looks for entries that are due,
 * whichever node wrote them. Whatever goes wrong here, up to the death of the process, a lease runs
 * out and the entry is due again. So no failure needs more handling than to let go.
 *
 * <p>Each handler has an {@link AttemptQueue} with its own few threads, so one that hangs holds up
 * no other. A handler is looked up by name for each attempt, so a retry goes to its newest version,
 * and its entries wait while it is away.
 */
public final class OutboxDispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(OutboxDispatcher.class);
  private static final Duration ROUND = Duration.ofSeconds(1);
  private static final Duration RENEWAL = Outbox.LEASE.dividedBy(3);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

  private final Dynamic<Outbox> outbox;
  private final PluginRegistry registry;
  private final Executor threads;
  private final Timers timers;
  private final Supplier<Duration> timeout;
  private final Map<String, AttemptQueue> queues = new ConcurrentHashMap<>();

  /** Keeps a renewal from landing on top of the pause that follows a failure. */
  private final Object postponing = new Object();

  private volatile Instant renewed = Instant.MIN;

  /**
   * Makes first attempts only, until it is started.
   *
   * @param threads must have a thread for every task at once
   * @param timeout how long a handler may take before it is interrupted
   */
  public OutboxDispatcher(
      Dynamic<Outbox> outbox,
      PluginRegistry registry,
      Executor threads,
      Timers timers,
      Supplier<Duration> timeout) {
    this.outbox = outbox;
    this.registry = registry;
    this.threads = threads;
    this.timers = timers;
    this.timeout = timeout;
  }

  /** Begins the rounds, which go on for as long as the timers do. */
  public void start() {
    timers.schedule(ROUND, () -> execute(this::makeRound));
  }

  /** Makes the first attempts for a submission that has just been stored. */
  void announce(String id, PendingSubmission pending, List<String> handlers) {
    for (String handler : handlers) {
      OutboxEntry first = new OutboxEntry(id, handler, 1);
      var attempt =
          new HandlerAttempt(
              first, pending.form().name(), pending.user(), pending.data().complete());
      if (queueOf(handler).offer(attempt)) {
        addWorker(handler);
      } else {
        LOG.warn("The handler {} is far behind; {} is left to the outbox", handler, attempt);
      }
    }
  }

  private void makeRound() {
    try {
      renewLeases();
      if (!registry.plugins().all(SubmissionHandler.class).isEmpty()) {
        openOutbox().due().stream().filter(this::isPresent).forEach(this::addWorker);
      }
    } catch (StoreException e) {
      LOG.debug("The outbox is out of reach: {}", e.getMessage());
    } finally {
      start();
    }
  }

  private void renewLeases() {
    Instant now = timers.now();
    if (Duration.between(renewed, now).abs().compareTo(RENEWAL) < 0) {
      return;
    }
    synchronized (postponing) {
      List<OutboxEntry> held = new ArrayList<>();
      for (AttemptQueue queue : queues.values()) {
        for (HandlerAttempt attempt : queue.leased()) {
          if (!attempt.interruptIfOverdue(now)) {
            held.add(attempt.entry());
          }
        }
      }
      if (!held.isEmpty()) {
        openOutbox().postpone(held, Outbox.LEASE);
      }
    }
    renewed = now;
  }

  private void addWorker(String handler) {
    AttemptQueue queue = queueOf(handler);
    if (queue.enter() && !execute(() -> work(handler, queue))) {
      queue.leave();
    }
  }

  private void work(String handler, AttemptQueue queue) {
    try {
      for (HandlerAttempt next = begin(handler, queue);
          next != null;
          next = begin(handler, queue)) {
        settle(next, queue);
      }
    } catch (StoreException e) {
      LOG.debug("The outbox is out of reach: {}", e.getMessage());
    } finally {
      queue.leave();
      if (queue.hasWaiting()) {
        addWorker(handler);
      }
    }
  }

  private @Nullable HandlerAttempt begin(String handler, AttemptQueue queue) {
    HandlerAttempt first = queue.beginNext();
    if (first != null || !isPresent(handler)) {
      return first;
    }
    Outbox.Claim claim = openOutbox().claim(handler).orElse(null);
    if (claim == null) {
      return null;
    }
    Submission stored = claim.submission();
    HandlerAttempt retry =
        new HandlerAttempt(claim.entry(), stored.form(), stored.user(), stored.data());
    queue.begin(retry);
    return retry;
  }

  private void settle(HandlerAttempt attempt, AttemptQueue queue) {
    OutboxEntry entry = attempt.entry();
    try {
      if (tell(attempt)) {
        openOutbox().remove(entry);
      } else {
        synchronized (postponing) {
          queue.end(attempt);
        }
        openOutbox().postpone(List.of(entry), pauseAfter(entry.attempt()));
      }
    } finally {
      queue.end(attempt);
    }
  }

  private boolean tell(HandlerAttempt attempt) {
    OutboxEntry entry = attempt.entry();
    Optional<SubmissionHandler> handler = find(entry.handler());
    try {
      if (handler.isPresent()) {
        attempt.make(handler.get(), timers.now().plus(timeout.get()));
      }
      return handler.isPresent();
    } catch (Exception | Error e) {
      LOG.error(
          "The handler {} failed on {}, and is told again in {} s",
          entry.handler(),
          attempt,
          pauseAfter(entry.attempt()).toSeconds(),
          Redacted.of(e));
      return false;
    }
  }

  /** One second, doubled after each further failure. */
  private static Duration pauseAfter(int attempt) {
    long seconds = 1L << Math.min(attempt - 1, 30);
    return Duration.ofSeconds(Math.min(seconds, LONGEST_PAUSE.toSeconds()));
  }

  private boolean execute(Runnable task) {
    try {
      threads.execute(task);
      return true;
    } catch (RejectedExecutionException stopping) {
      return false;
    }
  }

  private boolean isPresent(String handler) {
    return find(handler).isPresent();
  }

  private Optional<SubmissionHandler> find(String handler) {
    return registry.plugins().find(SubmissionHandler.class, handler);
  }

  private AttemptQueue queueOf(String handler) {
    return queues.computeIfAbsent(handler, name -> new AttemptQueue());
  }

  private Outbox openOutbox() {
    return outbox.current().orElseThrow(() -> new StoreException("the store is not open"));
  }
}
