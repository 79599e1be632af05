package dev.formwork.runtime.internal.document;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Assessment;
import dev.formwork.runtime.Documents;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.store.KeyedSubmission;
import dev.formwork.runtime.internal.submit.Delivery;
import dev.formwork.runtime.internal.submit.OneShotSubmit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes documents in: finds their form, recognises retries, and starts a run for each other. */
public final class DocumentIntake implements Documents {
  /** Where forms come from. */
  public interface PreparedForms {
    /** Finds a form, or throws if there is none that this visitor may use. */
    Supplier<PreparedForm> find(String form, Visitor visitor);
  }

  private final PreparedForms forms;
  private final Delivery delivery;
  private final Executor executor;
  private final BiConsumer<String, SubmitOutcome> outcomes;
  private final RowBudget budget = new RowBudget();

  /**
   * Its documents go on, after a wait, on the executor's threads.
   *
   * @param outcomes hears how each submit ended, with the form's name
   */
  public DocumentIntake(
      PreparedForms forms,
      Delivery delivery,
      Executor executor,
      BiConsumer<String, SubmitOutcome> outcomes) {
    this.outcomes = outcomes;
    this.forms = forms;
    this.delivery = delivery;
    this.executor = executor;
  }

  @Override
  public CompletionStage<Assessment> validate(String form, String json, Visitor visitor) {
    return staged(() -> run(forms.find(form, visitor), new PostedDocument(json), null));
  }

  @Override
  public CompletionStage<Assessment> submit(
      String form, String json, Visitor visitor, @Nullable String key) {
    return staged(
            () -> {
              Supplier<PreparedForm> prepared = forms.find(form, visitor);
              PostedDocument posted = new PostedDocument(json);
              return key == null
                  ? run(
                      prepared,
                      posted,
                      (copy, valid) ->
                          OneShotSubmit.of(valid, UUID.randomUUID().toString(), null, delivery))
                  : submitOnce(form, prepared, posted, Fingerprint.storedKey(key, visitor.user()));
            })
        .thenApply(
            assessment -> {
              Optional.ofNullable(assessment.outcome())
                  .ifPresent(end -> outcomes.accept(form, end));
              return assessment;
            });
  }

  /**
   * The key is looked up before, since a rule such as "this name is free" would refuse a retry, and
   * again afterwards, since a request under the same key may have overtaken this one.
   */
  private CompletionStage<Assessment> submitOnce(
      String form, Supplier<PreparedForm> prepared, PostedDocument posted, String key) {
    DocumentRun.Acceptance acceptance =
        (copy, valid) ->
            OneShotSubmit.of(valid, key, Fingerprint.of(posted, copy.passwords()), delivery);
    Function<Assessment, CompletionStage<Assessment>> lookAgain =
        own ->
            recall(form, key, posted)
                .thenApply(id -> id.map(known -> stored(known, own)).orElse(own));
    return recall(form, key, posted)
        .thenComposeAsync(
            id ->
                id.isPresent()
                    ? CompletableFuture.completedStage(
                        stored(id.get(), new Assessment(List.of(), List.of(), null)))
                    : run(prepared, posted, acceptance).thenCompose(lookAgain),
            executor);
  }

  /** The id of what is stored under a key. It fails if that was another document. */
  private CompletionStage<Optional<String>> recall(String form, String key, PostedDocument posted) {
    return delivery.earlier(form, key).thenApply(found -> found.map(each -> idOf(each, posted)));
  }

  private static String idOf(KeyedSubmission earlier, PostedDocument posted) {
    String fingerprint = earlier.fingerprint();
    if (fingerprint == null || !Fingerprint.matches(fingerprint, posted)) {
      throw new FormworkException(
          KEY_REUSED, "Another document has been submitted under this idempotency key.");
    }
    return earlier.id();
  }

  private static Assessment stored(String id, Assessment own) {
    return new Assessment(own.warnings(), own.ignored(), new SubmitOutcome.Stored(id));
  }

  private CompletionStage<Assessment> run(
      Supplier<PreparedForm> prepared,
      PostedDocument posted,
      DocumentRun.@Nullable Acceptance acceptance) {
    return new DocumentRun(prepared.get(), posted, budget.enter(), executor, acceptance).begin();
  }

  private static CompletionStage<Assessment> staged(Supplier<CompletionStage<Assessment>> work) {
    try {
      return work.get();
    } catch (FormworkException refusal) {
      return CompletableFuture.failedStage(refusal);
    }
  }
}
