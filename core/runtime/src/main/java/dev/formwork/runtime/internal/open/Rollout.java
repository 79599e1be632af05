package dev.formwork.runtime.internal.open;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Brings many open forms to the latest plugins and templates without holding up their users.
 *
 * <p>The change takes its place in every form's mailbox at once, so whatever reaches a form from
 * then on, a submit included, finds it up to date. But only a few forms at a time are handed to the
 * executor. A user's event therefore waits for those few and for its own form, not for thousands.
 */
final class Rollout {
  static final int FORMS_AT_A_TIME = 32;

  private final List<LiveForm> forms;
  private final Executor executor;
  private final AtomicInteger behind;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  private Rollout(List<LiveForm> forms, Executor executor) {
    this.forms = forms;
    this.executor = executor;
    this.behind = new AtomicInteger(forms.size());
  }

  /** Begins. The result completes when every one of the forms is up to date, or closed. */
  static CompletableFuture<?> to(List<LiveForm> forms, Executor executor) {
    if (forms.isEmpty()) {
      return CompletableFuture.completedFuture(true);
    }
    Rollout rollout = new Rollout(forms, executor);
    forms.forEach(form -> form.mailbox().leave(() -> rollout.update(form)));
    rollout.wakeFrom(0);
    return rollout.done;
  }

  /** The next few queue up behind these, and behind the events that have come in the meantime. */
  private void wakeFrom(int first) {
    int end = Math.min(first + FORMS_AT_A_TIME, forms.size());
    forms.subList(first, end).forEach(form -> form.mailbox().wake());
    if (end < forms.size()) {
      executor.execute(() -> wakeFrom(end));
    }
  }

  private void update(LiveForm form) {
    try {
      form.catchUp();
    } finally {
      if (behind.decrementAndGet() == 0) {
        done.complete(true);
      }
    }
  }
}
