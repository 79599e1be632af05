package dev.formwork.testkit.internal.standin;

import dev.formwork.expression.Expression;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.value.Values;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * A rule that holds for empty values and for those that make an expression true.
 *
 * @param delay how long it takes to answer, or null if it answers at once
 */
record StandInRule(String name, Expression valid, @Nullable Duration delay) implements FieldPlugin {
  static StandInRule read(String name, Entry definition) {
    Entry after = definition.get("after");
    return new StandInRule(
        name,
        definition.get("valid").expression(),
        after.isPresent() ? Duration.ofMillis(after.count()) : null);
  }

  @Override
  public void attach(Field field) {
    Duration wait = delay;
    if (wait == null) {
      field.addCheck(name, (value, text) -> judge(field, value));
    } else {
      field.addAsyncCheck(name, wait.plusSeconds(1), (value, text) -> later(field, value, wait));
    }
  }

  private CompletionStage<Verdict> later(Field field, @Nullable Object value, Duration wait) {
    CompletableFuture<Verdict> answer = new CompletableFuture<>();
    field
        .scope()
        .digest()
        .timeout(wait, () -> answer.completeAsync(() -> judge(field, value), Runnable::run));
    return answer;
  }

  private Verdict judge(Field field, @Nullable Object value) {
    return Verdict.of(
        field.controller().isEmpty(value)
            || Values.isTruthy(
                valid.evaluate(field.scope(), Collections.singletonMap("$value", value))));
  }
}
