package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.form.ModelController;
import dev.formwork.form.Validity;
import dev.formwork.form.Verdict;
import dev.formwork.value.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** One expression of {@code ui-validate}, as a check. */
final class StatedRule {
  private final ModelController model;
  private final String key;
  private final String text;

  /** Parsed at the first check, so that a broken one leaves the field not checked, not valid. */
  private @Nullable Expression expression;

  StatedRule(ModelController model, String key, String text) {
    this.model = model;
    this.key = key;
    this.text = text;
  }

  Verdict check(@Nullable Object modelValue, @Nullable Object viewValue) {
    Object answer = evaluate(modelValue, viewValue);
    if (answer instanceof CompletionStage<?> later) {
      model
          .scope()
          .digest()
          .whenComplete(
              later, (result, failure) -> model.setValidity(key, Validity.of(failure == null)));
    }
    return Verdict.of(Values.isTruthy(answer));
  }

  CompletionStage<Verdict> checkLater(@Nullable Object modelValue, @Nullable Object viewValue) {
    Object answer = evaluate(modelValue, viewValue);
    if (answer instanceof CompletionStage<?> later) {
      return later.handle((result, failure) -> Verdict.of(failure == null));
    }
    return CompletableFuture.completedFuture(Verdict.of(Values.isTruthy(answer)));
  }

  private @Nullable Object evaluate(@Nullable Object modelValue, @Nullable Object viewValue) {
    if (expression == null) {
      expression = Expression.parse(text);
    }
    Map<String, @Nullable Object> locals = new HashMap<>();
    locals.put("$value", modelValue);
    locals.put("$modelValue", modelValue);
    locals.put("$viewValue", viewValue);
    locals.put("$name", model.name());
    return expression.evaluate(model.scope(), locals);
  }
}
