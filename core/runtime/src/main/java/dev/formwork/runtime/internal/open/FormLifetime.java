package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.internal.draft.DraftWriter;
import dev.formwork.scope.Registration;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/**
 * Decides when an open form leaves memory: when it is idle and the store has all of it, or when
 * another node has gone on with it. A form with unsaved input stays for as long as saving fails.
 *
 * <p>A form that is on show is idle when neither an event nor a change has come for the idle time.
 * Its listeners then let it rest, and resume it when their user returns.
 */
final class FormLifetime {
  private static final Duration STORE_PATIENCE = Duration.ofSeconds(2);

  private final LiveForm form;
  private final FormContext context;
  private final Mailbox mailbox;
  private final Autosaver autosaver;
  private final DraftWriter writer;
  private final Clients clients;
  private volatile boolean watched;
  private volatile boolean used;
  private volatile boolean released;
  private volatile boolean resting;

  /**
   * In epoch milliseconds: a new object at each key would be one more for the collector to move.
   */
  private long activeAt;

  private Registration idleTimer = Registration.NONE;

  FormLifetime(
      LiveForm form,
      FormContext context,
      Mailbox mailbox,
      Autosaver autosaver,
      DraftWriter writer,
      Clients clients) {
    this.clients = clients;
    this.form = form;
    this.context = context;
    this.mailbox = mailbox;
    this.autosaver = autosaver;
    this.writer = writer;
  }

  String instanceId() {
    return writer.name();
  }

  void markUsed() {
    used = true;
  }

  void markWatched() {
    watched = true;
  }

  /** Whether releasing it would lose nothing and surprise nobody. */
  boolean isDisposable() {
    return !watched && (!used || autosaver.isSettled());
  }

  /** Drops this copy. Those who watch it are told to resume the form. */
  void release() {
    released = true;
    form.close();
  }

  /** Makes the last call to a listener. */
  void seeOff(FormListener listener) {
    if (resting) {
      listener.releasedWhileIdle();
    } else if (released) {
      listener.released();
    } else {
      listener.closed();
    }
  }

  /** Releases this copy if it is stale, and says so. A store that does not answer counts as no. */
  @SuppressWarnings("FutureReturnValueIgnored") // The answer is handed on.
  CompletionStage<Boolean> releaseIfStale() {
    CompletableFuture<Boolean> answer = new CompletableFuture<>();
    Registration deadline = context.timers().schedule(STORE_PATIENCE, () -> answer.complete(false));
    context
        .drafts()
        .hasOvertaken(form.id(), writer)
        .whenComplete(
            (stale, failure) -> {
              deadline.remove();
              boolean drop = failure == null && stale;
              if (drop) {
                release();
              }
              answer.complete(drop);
            });
    return answer;
  }

  /** Saves what is unsaved, and says whether that worked. */
  @SuppressWarnings("FutureReturnValueIgnored") // The answer is handed on.
  CompletableFuture<Boolean> save() {
    CompletableFuture<Boolean> saved = new CompletableFuture<>();
    mailbox.execute(
        () -> {
          boolean begun = false;
          try {
            if (form.isRunning()) {
              autosaver.flush().thenAccept(saved::complete);
              begun = true;
            }
          } finally {
            if (!begun) {
              saved.complete(false);
            }
          }
        });
    return saved;
  }

  /** Closes the form and deletes its draft. */
  void discard() {
    form.close();
    mailbox.execute(() -> writer.end(false));
  }

  /** Saves the form and releases it, unless somebody has come to it in the meantime. */
  @SuppressWarnings("FutureReturnValueIgnored") // Saving never fails; it answers no.
  void saveAndClose() {
    save().thenAccept(saved -> mailbox.execute(this::releaseIfSaved));
  }

  /** To be called on the form's queue, like the methods that follow. */
  void welcome() {
    watched = true;
    startIdleTimer();
  }

  void markActive() {
    activeAt = context.timers().now().toEpochMilli();
  }

  /** A client that has gone has taken its unconfirmed events along, so they are saved at once. */
  void becomeIdle() {
    watched = false;
    startIdleTimer();
    autosaver.hurry();
  }

  void startIdleTimer() {
    lookAgainIn(context.limits().idleTime());
  }

  void stopIdleTimer() {
    idleTimer.remove();
  }

  private void lookAgainIn(Duration delay) {
    idleTimer.remove();
    idleTimer = context.timers().schedule(delay, () -> mailbox.execute(this::leaveIfIdle));
  }

  private void leaveIfIdle() {
    if (!form.isRunning()) {
      return;
    }
    Instant due = Instant.ofEpochMilli(activeAt).plus(context.limits().idleTime());
    Instant now = context.timers().now();
    if (!watched) {
      saveAndClose();
    } else if (now.isBefore(due)) {
      lookAgainIn(Duration.between(now, due));
    } else if (clients.allowsIdleRelease() && autosaver.isReplaceable()) {
      resting = true;
      release();
    } else {
      startIdleTimer();
    }
  }

  private void releaseIfSaved() {
    if (watched || !form.isRunning()) {
      return;
    }
    if (autosaver.unsavedSince() == null) {
      release();
    } else {
      startIdleTimer();
    }
  }
}
