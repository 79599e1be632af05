package dev.formwork.runtime.internal.open;

import dev.formwork.message.Messages;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.binding.Field;
import dev.formwork.runtime.internal.binding.Passwords;
import dev.formwork.runtime.internal.carry.Succession;
import dev.formwork.runtime.internal.draft.Draft;
import dev.formwork.runtime.internal.draft.DraftFormat;
import dev.formwork.runtime.internal.draft.DraftWriter;
import dev.formwork.scope.Digest;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Looks after one open form's draft. Used only on the form's queue, where the state is written down
 * in one turn. Storing happens elsewhere, while the form goes on.
 */
final class DraftKeeper {
  private static final String NOT_SAVED =
      "Your answers could not be saved just now. They are still here; please try again.";
  private static final String STALE =
      "This draft was not saved, because a newer one has been saved elsewhere.";

  private final DraftWriter writer;
  private final Visitor visitor;
  private final Audience audience;
  private final Digest digest;
  private final Executor queue;
  private boolean savedSinceSubmitting;

  DraftKeeper(
      DraftWriter writer, Visitor visitor, Audience audience, Digest digest, Executor queue) {
    this.writer = writer;
    this.visitor = visitor;
    this.audience = audience;
    this.digest = digest;
    this.queue = queue;
  }

  /** Saves the form as it stands, and tells its listeners and then the caller how that ended. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome is handed on, whichever it is.
  void save(Edition edition, Succession succession, CompletableFuture<Instant> result) {
    String document;
    try {
      document = describe(edition, succession);
    } catch (RuntimeException | StackOverflowError failure) {
      fail(failure, result);
      throw failure;
    }
    savedSinceSubmitting = true;
    writer
        .save(document)
        .whenCompleteAsync(
            (savedAt, failure) -> {
              if (failure == null) {
                audience.tellAll((listener, client) -> listener.draftSaved(savedAt));
                result.complete(savedAt);
              } else {
                fail(Objects.requireNonNullElse(failure.getCause(), failure), result);
              }
            },
            queue);
  }

  void submitting() {
    savedSinceSubmitting = false;
  }

  /** An accepted submission ends the draft, unless that may hold later answers than it does. */
  void submitted(SubmitOutcome outcome) {
    boolean accepted =
        outcome instanceof SubmitOutcome.Stored || outcome instanceof SubmitOutcome.Handled;
    if (accepted && !savedSinceSubmitting) {
      writer.delete();
    }
  }

  private String describe(Edition edition, Succession succession) {
    Passwords passwords = edition.passwords();
    Draft draft =
        new Draft(
            edition.compiled().summary().version(),
            edition.revision(),
            visitor,
            edition.changedModel(),
            succession.storableProgressIn(edition.view(), passwords),
            passwords.everywhere(Field.allIn(edition.view().root())),
            audience.sequences());
    return DraftFormat.write(draft, passwords.texts());
  }

  private void fail(Throwable failure, CompletableFuture<Instant> result) {
    boolean stale = failure instanceof FormworkException e && e.code().equals(Forms.STALE_DRAFT);
    String key = stale ? "formwork.staleDraft" : "formwork.notSaved";
    String message =
        Messages.find(digest.plugins(), key, digest.locale()).orElse(stale ? STALE : NOT_SAVED);
    audience.tellAll((listener, client) -> listener.draftNotSaved(message));
    result.completeExceptionally(failure);
  }
}
