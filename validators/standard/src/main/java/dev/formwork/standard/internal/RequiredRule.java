package dev.formwork.standard.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.Values;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** {@code required} and {@code ng-required}: the field must not be empty. */
public final class RequiredRule implements FieldPlugin {
  private final Map<String, Verdict> byType = new ConcurrentHashMap<>();

  @Override
  public String name() {
    return "required";
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Limit.isDeclared(field, "required", "ngRequired");
  }

  @Override
  public void attach(Field field) {
    Limit<Boolean> demanded =
        field.declaration().has("ngRequired")
            ? new Limit<>(field, "required", "ngRequired", Values::isTruthy)
            : null;
    Verdict missing =
        byType.computeIfAbsent(field.declaration().type(), Verdict.invalid()::variant);
    field.addCheck(
        name(),
        (model, view) ->
            (demanded == null || demanded.value()) && field.controller().isEmpty(view)
                ? missing
                : Verdict.valid());
  }
}
