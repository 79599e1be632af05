package dev.formwork.runtime.internal.submit;

import dev.formwork.runtime.internal.store.OutboxEntry;
import dev.formwork.runtime.spi.AcceptedSubmission;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.value.Json;
import dev.formwork.value.ModelObject;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of a handler, from when it is leased until it returns. It holds no plugin. */
final class HandlerAttempt {
  private final OutboxEntry entry;
  private final String form;
  private final @Nullable String user;
  private final String data;
  private @Nullable Thread caller;
  private Instant deadline = Instant.MAX;

  HandlerAttempt(OutboxEntry entry, String form, @Nullable String user, String data) {
    this.entry = entry;
    this.form = form;
    this.user = user;
    this.data = data;
  }

  OutboxEntry entry() {
    return entry;
  }

  /** The characters of data that it keeps in memory. */
  int size() {
    return data.length();
  }

  void make(SubmissionHandler handler, Instant until) throws Exception {
    ModelObject copy = (ModelObject) Objects.requireNonNull(Json.parse(data));
    synchronized (this) {
      caller = Thread.currentThread();
      deadline = until;
    }
    try {
      if (handler.handles(form)) { // One that was away could not be asked before.
        handler.handle(new AcceptedSubmission(entry.submission(), form, user, copy));
      }
    } finally {
      synchronized (this) {
        caller = null;
        // An interrupt was meant for the handler, and must not hit the store's next call.
        boolean unused = Thread.interrupted();
      }
    }
  }

  /** Interrupts the handler if its time is up, and says whether it is. */
  synchronized boolean interruptIfOverdue(Instant now) {
    if (caller == null || now.isBefore(deadline)) {
      return false;
    }
    caller.interrupt();
    return true;
  }

  @Override
  public String toString() {
    return "submission %s of %s (attempt %s)".formatted(entry.submission(), form, entry.attempt());
  }
}
