package dev.formwork.runtime.internal.open;

import dev.formwork.message.Messages;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.draft.DraftWriter;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import dev.formwork.view.ViewEvent;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one open form's draft up to date. Used only on the form's queue, where the state is written
 * down in one turn. Storing happens elsewhere, while the form goes on.
 *
 * <p>An event only counts as a change and sets a timer, so a key costs the same in a form of any
 * size. When a draft is durable each client is told which of its events that covers, and keeps the
 * later ones itself. Between them, store and client always have everything.
 *
 * <p>The timer does not save during a submit. The click that began it therefore stays unconfirmed,
 * and if the process dies the client makes it again.
 */
final class Autosaver {
  private static final String NOT_SAVED =
      "Your answers could not be saved just now. They are still here; please try again.";
  private static final String STALE =
      "This draft was not saved, because a newer one has been saved elsewhere.";
  private static final String NO_DRAFT = "This form cannot be saved as a draft.";
  private static final Duration RETRY = Duration.ofSeconds(4);

  private final DraftWriter writer;
  private final Clients clients;
  private final Digest digest;
  private final Executor queue;
  private final Supplier<Optional<String>> document;
  private final Runnable onStale;

  private @Nullable Registration timer;
  private long changes;
  private boolean begun;
  private boolean submitting;
  private boolean editedSinceSubmitting;
  private boolean endsWithSubmission;
  private @Nullable String trouble;
  private volatile @Nullable Instant unsavedSince;
  private volatile boolean settled;

  /**
   * Begins with nothing to save.
   *
   * @param document writes the form down as it stands, unless it must not be stored
   * @param onStale runs when another node turns out to have a newer draft
   */
  Autosaver(
      DraftWriter writer,
      Clients clients,
      Digest digest,
      Executor queue,
      Supplier<Optional<String>> document,
      Runnable onStale) {
    this.writer = writer;
    this.clients = clients;
    this.digest = digest;
    this.queue = queue;
    this.document = document;
    this.onStale = onStale;
    begun = writer.hasDraft();
  }

  /** When the form last changed, if the store does not have that yet. Safe on any thread. */
  @Nullable Instant unsavedSince() {
    return unsavedSince;
  }

  /** Whether the store has confirmed all that happened to the form. Safe on any thread. */
  boolean isSettled() {
    return settled;
  }

  /** Whether another copy could be made that lacks nothing the user has entered. */
  boolean isReplaceable() {
    return settled || !(begun || submitting);
  }

  /** Moving about in a form does not begin a draft, nor bring back one that has been submitted. */
  void note(ViewEvent event) {
    boolean edit = event.isEdit();
    editedSinceSubmitting |= edit;
    if (begun || edit || event instanceof ViewEvent.Clicked) {
      changed();
      saveAfter(writer::pause);
    }
  }

  /** Saves because the user asked, and tells the listeners and then the caller how that ended. */
  void save(CompletableFuture<Instant> result) {
    editedSinceSubmitting = true;
    changed();
    write(result, true);
  }

  /** Saves now whatever is unsaved. The result says, on the queue, whether that worked. */
  CompletableFuture<Boolean> flush() {
    if (unsavedSince == null) {
      return CompletableFuture.completedFuture(true);
    }
    CompletableFuture<Instant> result = new CompletableFuture<>();
    write(result, false);
    return result.handle((savedAt, failure) -> failure == null);
  }

  /** Saves without waiting for the timer, unless a submit is under way. */
  void hurry() {
    if (unsavedSince != null && !submitting) {
      write(new CompletableFuture<>(), false);
    }
  }

  /** Tells a newcomer how much the store has. */
  void recapTo(FormListener listener, long kept) {
    if (kept > 0) {
      listener.autosaved(kept);
    }
    if (trouble != null) {
      listener.autosaveFailed(trouble);
    }
  }

  void submitting() {
    submitting = true;
    settled = false;
    editedSinceSubmitting = false;
    endsWithSubmission = false;
  }

  /** The deletion that goes into the transaction of the data that has just been packed. */
  DraftWrite ending() {
    editedSinceSubmitting = false;
    endsWithSubmission = true;
    return writer.deletion();
  }

  /** An accepted submission ends the draft, unless that may hold later answers than it does. */
  void submitted(SubmitOutcome outcome) {
    submitting = false;
    boolean stored = outcome instanceof SubmitOutcome.Stored;
    if ((stored || outcome instanceof SubmitOutcome.Handled) && !editedSinceSubmitting) {
      writer.end(stored && endsWithSubmission);
      begun = false;
      stop();
      confirm(++changes, clients.sequences());
    } else if (begun) {
      changed();
      saveAfter(writer::pause);
    }
  }

  /** Calls off the save that is due. */
  void stop() {
    if (timer != null) {
      timer.remove();
      timer = null;
    }
  }

  private void changed() {
    begun = true;
    changes++;
    settled = false;
    unsavedSince = digest.timers().now();
  }

  private void saveAfter(Supplier<Duration> pause) {
    if (timer == null && !digest.isClosed()) {
      timer = digest.timers().schedule(pause.get(), () -> queue.execute(this::due));
    }
  }

  private void due() {
    stop();
    if (!digest.isClosed()) {
      hurry();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is handed on, whichever it is.
  private void write(CompletableFuture<Instant> result, boolean asked) {
    stop();
    Optional<String> text;
    try {
      text = document.get();
    } catch (RuntimeException | StackOverflowError failure) {
      fail(failure, result, asked);
      throw failure;
    }
    if (text.isEmpty()) {
      doWithoutDraft(result, asked);
      return;
    }
    long covered = changes;
    Map<String, Long> sequences = clients.sequences();
    writer
        .save(text.get())
        .whenCompleteAsync(
            (savedAt, failure) -> {
              if (failure == null) {
                confirm(covered, sequences);
                if (asked) {
                  clients.tellAll((listener, client) -> listener.draftSaved(savedAt));
                }
                result.complete(savedAt);
              } else {
                saveAfter(() -> RETRY.plus(writer.pause()));
                fail(Objects.requireNonNullElse(failure.getCause(), failure), result, asked);
              }
            },
            queue);
  }

  /** Nothing is confirmed, so clients keep all their events. An earlier template's draft goes. */
  private void doWithoutDraft(CompletableFuture<Instant> result, boolean asked) {
    unsavedSince = null;
    writer.end(false);
    if (asked) {
      String message = say("formwork.noDraft", NO_DRAFT);
      clients.tellAll((listener, client) -> listener.draftNotSaved(message));
      trouble = null;
      result.completeExceptionally(
          new StoreException("a form that says fw-store=\"false\" has no draft"));
    } else {
      result.complete(digest.timers().now());
    }
  }

  private void confirm(long covered, Map<String, Long> sequences) {
    trouble = null;
    if (covered == changes) {
      unsavedSince = null;
      settled = !submitting;
    }
    clients.confirm(sequences);
  }

  private void fail(Throwable failure, CompletableFuture<Instant> result, boolean asked) {
    boolean stale = FormworkException.codeOf(failure).equals(Forms.STALE_DRAFT);
    String message =
        stale ? say("formwork.staleDraft", STALE) : say("formwork.notSaved", NOT_SAVED);
    if (asked) {
      clients.tellAll((listener, client) -> listener.draftNotSaved(message));
    } else if (trouble == null) {
      clients.tellAll((listener, client) -> listener.autosaveFailed(message));
    }
    trouble = message;
    result.completeExceptionally(failure);
    if (stale) {
      onStale.run();
    }
  }

  private String say(String key, String lastResort) {
    return Messages.find(digest.plugins(), key, digest.locale()).orElse(lastResort);
  }
}
