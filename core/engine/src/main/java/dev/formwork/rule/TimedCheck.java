package dev.formwork.rule;

import dev.formwork.form.AsyncCheck;
import dev.formwork.form.Verdict;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Registration;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Gives an asynchronous check a time limit, on the form's own clock. */
record TimedCheck(AsyncCheck check, Duration timeout, Digest digest) implements AsyncCheck {
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The dependent stages only tidy up.
  public CompletionStage<Verdict> check(@Nullable Object modelValue, @Nullable Object viewValue) {
    CompletionStage<Verdict> asked = check.check(modelValue, viewValue);
    CompletableFuture<Verdict> answer = new CompletableFuture<>();
    asked.whenComplete(
        (verdict, failure) -> {
          if (failure == null) {
            answer.complete(verdict);
          } else {
            answer.completeExceptionally(failure);
          }
        });
    if (!answer.isDone()) {
      String late = "no answer within " + timeout.toMillis() + " ms";
      Registration alarm =
          digest
              .timers()
              .schedule(timeout, () -> answer.completeExceptionally(new TimeoutException(late)));
      answer.whenComplete(
          (verdict, failure) -> {
            alarm.remove();
            if (failure != null) {
              asked.toCompletableFuture().cancel(true);
            }
          });
    }
    return answer;
  }
}
