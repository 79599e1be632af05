package dev.formwork.runtime.internal.submit;

import dev.formwork.scope.Registration;
import dev.formwork.scope.Timers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls of handlers that a user is waiting for. Each handler has a few threads of its own and
 * each call a time limit, so one that hangs holds up neither the store nor another handler.
 *
 * <p>A call that is overdue fails and is interrupted. Its thread is written off, since an interrupt
 * can be ignored, and another takes its place, up to a limit.
 */
public final class HandlerCalls {
  private static final int MAX_WORKERS = 8;
  private static final int MAX_WRITTEN_OFF = 64;

  private final Executor threads;
  private final Timers timers;
  private final Supplier<Duration> patience;
  private final Map<String, CallQueue> queues = new HashMap<>();

  /**
   * Makes calls on these threads, which must have one for every task at once.
   *
   * @param patience how long a call may take, with its wait for a thread
   */
  public HandlerCalls(Executor threads, Timers timers, Supplier<Duration> patience) {
    this.threads = threads;
    this.timers = timers;
    this.patience = patience;
  }

  /** Returns at once. The result fails with what the handler throws, or with a time-out. */
  <T> CompletableFuture<T> make(String handler, Callable<T> work) {
    Call<T> call = new Call<>(work);
    CallQueue queue = queueOf(handler);
    Duration limit = patience.get();
    call.deadline = timers.schedule(limit, () -> queue.giveUp(call, limit));
    queue.enqueue(call);
    return call.result;
  }

  private synchronized CallQueue queueOf(String handler) {
    return queues.computeIfAbsent(handler, name -> new CallQueue());
  }

  private static final class Call<T> {
    final CompletableFuture<T> result = new CompletableFuture<>();
    volatile Registration deadline = Registration.NONE;
    @Nullable Thread caller;
    boolean writtenOff;
    private final Callable<T> work;

    Call(Callable<T> work) {
      this.work = work;
    }

    /** Returns what passes the answer on, which must not run where it could be interrupted. */
    Runnable run() {
      try {
        T answer = work.call();
        return () -> result.complete(answer);
      } catch (Exception | Error failure) {
        return () -> result.completeExceptionally(failure);
      }
    }
  }

  /** Where the calls of one handler queue. Its lock also guards who is making them. */
  private final class CallQueue {
    private final Queue<Call<?>> waiting = new ArrayDeque<>();
    private int workers;
    private int writtenOff;

    void enqueue(Call<?> call) {
      synchronized (this) {
        waiting.add(call);
      }
      addWorker();
    }

    void giveUp(Call<?> call, Duration limit) {
      synchronized (this) {
        waiting.remove(call);
        if (call.caller != null) {
          call.caller.interrupt();
          if (writtenOff < MAX_WRITTEN_OFF) {
            call.writtenOff = true;
            writtenOff++;
            workers--;
          }
        }
      }
      call.result.completeExceptionally(
          new TimeoutException("it did not answer within " + limit.toSeconds() + " s"));
      addWorker();
    }

    private void addWorker() {
      synchronized (this) {
        if (workers == MAX_WORKERS || waiting.isEmpty()) {
          return;
        }
        workers++;
      }
      try {
        threads.execute(this::work);
      } catch (RejectedExecutionException stopping) {
        for (Call<?> call = begin(); call != null; call = begin()) {
          end(call);
          call.result.completeExceptionally(stopping);
        }
      }
    }

    private void work() {
      for (Call<?> call = begin(); call != null; call = begin()) {
        Runnable answer = call.run();
        boolean replaced = end(call);
        boolean unused = Thread.interrupted(); // That was meant for the handler.
        answer.run();
        if (replaced) {
          return;
        }
      }
    }

    /** Takes the next call, or counts this worker out. */
    private synchronized @Nullable Call<?> begin() {
      Call<?> call = waiting.poll();
      if (call == null) {
        workers--;
      } else {
        call.caller = Thread.currentThread();
      }
      return call;
    }

    /** Says whether the worker has been written off in the meantime. */
    private synchronized boolean end(Call<?> call) {
      call.caller = null;
      call.deadline.remove();
      writtenOff -= call.writtenOff ? 1 : 0;
      return call.writtenOff;
    }
  }
}
