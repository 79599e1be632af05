package dev.formwork.rule;

import dev.formwork.form.Verdict;
import dev.formwork.plugin.Names;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A {@link Rule} that answers later. It is asked only when the field's immediate rules hold, and
 * the field is pending until it answers:
 *
 * <pre>{@code
 * public CompletionStage<Verdict> check(Input input) {
 *   return accounts.exists(input.text()).thenApply(taken -> Verdict.of(!taken));
 * }
 * }</pre>
 */
@ConsumerType
public interface AsyncRule extends ValueRule {
  /** How long a rule may take unless it says otherwise. */
  Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  /**
   * Starts judging a value, and returns without waiting. Read all that is needed from {@code input}
   * first. A stage that is a {@link java.util.concurrent.Future} is cancelled if the value changes.
   */
  CompletionStage<Verdict> check(Input input);

  /** Returns how long the rule may take before its field counts as not checked. */
  default Duration timeout() {
    return DEFAULT_TIMEOUT;
  }

  @Override
  default void attach(Field field) {
    RuleUse use = new RuleUse(this, field);
    field.addAsyncCheck(
        Names.camelCase(name()),
        timeout(),
        (model, view) ->
            use.skips(view)
                ? CompletableFuture.completedFuture(Verdict.valid())
                : check(new Input(use, model, view)));
  }
}
