package dev.formwork.form;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Check} that answers later. It is asked only when all immediate checks hold. */
@FunctionalInterface
@ConsumerType
public interface AsyncCheck {
  /**
   * Starts judging a value and returns without waiting. If the answer is no longer wanted, because
   * the value has changed, a stage that is also a {@link java.util.concurrent.Future} is cancelled.
   */
  CompletionStage<Verdict> check(@Nullable Object modelValue, @Nullable Object viewValue);
}
