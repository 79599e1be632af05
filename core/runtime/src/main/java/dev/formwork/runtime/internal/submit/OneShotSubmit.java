package dev.formwork.runtime.internal.submit;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.spi.Veto;
import dev.formwork.scope.Digest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Delivers a valid form that is submitted once only, and that nobody goes on editing. */
public final class OneShotSubmit {
  private OneShotSubmit() {}

  /**
   * To be called on the form's queue, which must stay open until the outcome is known.
   *
   * @param fingerprint stored with it, to tell a retry from a reuse of the key
   */
  public static CompletionStage<SubmitOutcome> of(
      SubmitCandidate valid, String key, @Nullable String fingerprint, Delivery delivery) {
    Digest digest = valid.element().scope().digest();
    CompletableFuture<SubmitOutcome> outcome = new CompletableFuture<>();
    CompletableFuture<List<Veto>> vetoes = new CompletableFuture<>();
    delivery.deliver(valid.pack(key).with(fingerprint), null, outcome::complete, vetoes::complete);
    return outcome.applyToEither(
        vetoes.<SubmitOutcome>thenApply(
            reasons ->
                digest.access(
                    () ->
                        new SubmitOutcome.Refused(
                            new Vetoes().place(reasons, valid.element(), false)))),
        Function.identity());
  }
}
