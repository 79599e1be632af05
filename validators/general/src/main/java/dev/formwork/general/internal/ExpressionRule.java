package dev.formwork.general.internal;

import dev.formwork.expression.Expression;
import dev.formwork.form.Verdict;
import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Field;
import dev.formwork.rule.Parameter;
import dev.formwork.rule.ValueRule;
import dev.formwork.scope.Watch;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * {@code fw-rule} and {@code fw-warn}: an object whose keys name conditions on {@code $value}.
 *
 * <p>A tracked watcher works out which conditions hold, and has the field checked when that
 * changes. A broken condition leaves the value in the model. Checking therefore changes nothing
 * that another field's condition reads, and fields that read each other neither loop nor lock.
 */
public final class ExpressionRule implements ValueRule {
  private final String name;
  private final Verdict broken;

  private ExpressionRule(String name, Verdict broken) {
    this.name = name;
    this.broken = broken;
  }

  /** Returns {@code fw-rule}. */
  public static ExpressionRule errors() {
    return new ExpressionRule("fw-rule", Verdict.invalid().keepingValue());
  }

  /** Returns {@code fw-warn}. */
  public static ExpressionRule warnings() {
    return new ExpressionRule("fw-warn", Verdict.warning());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Parameter parameter() {
    return Parameter.EXPRESSION;
  }

  @Override
  public void attach(Field field) {
    new Conditions(field).start();
  }

  /** The conditions of one field. */
  private final class Conditions {
    private final Field field;
    private final Expression expression;
    private final Set<String> keys = new HashSet<>();
    private List<String> failing = List.of();

    Conditions(Field field) {
      this.field = field;
      this.expression = field.declaration().expression(Names.camelCase(name));
    }

    /** The first check evaluates the object, or fails closed; each key's check reads the result. */
    void start() {
      field.addCheck(
          Names.camelCase(name),
          (model, view) -> {
            failing = List.of();
            failing = failing(model);
            return Verdict.valid();
          });
      field.watch(
          Watch.tracked(expression.text(), scope -> outcome()).collection(),
          (outcome, previous) -> {
            if (outcome instanceof Map<?, ?> conditions) {
              conditions.keySet().forEach(key -> declare(String.valueOf(key)));
            }
            field.controller().validate();
          });
    }

    private void declare(String key) {
      if (keys.add(key)) {
        field.addCheck(key, (model, view) -> failing.contains(key) ? broken : Verdict.valid());
      }
    }

    private List<String> failing(@Nullable Object value) {
      ModelObject holds = evaluate(value);
      return holds.keySet().stream().filter(key -> !Values.isTruthy(holds.get(key))).toList();
    }

    private Object outcome() {
      try {
        return evaluate(field.controller().parsedValue());
      } catch (RuntimeException failure) {
        return failure.toString(); // The check meets it again, and reports it.
      }
    }

    private ModelObject evaluate(@Nullable Object value) {
      ModelObject holds = new ModelObject();
      if (field.controller().isEmpty(value)) {
        return holds;
      }
      Map<String, @Nullable Object> locals = new HashMap<>();
      locals.put("$value", value);
      if (!(expression.evaluate(field.scope(), locals) instanceof Map<?, ?> conditions)) {
        throw new FormworkException(
            "parameter", "expected {key: condition}, not " + expression.text());
      }
      conditions.forEach(
          (key, result) -> {
            if (result instanceof ModelFunction || result instanceof CompletionStage) {
              throw new FormworkException(
                  "parameter", "\"" + key + "\" gives a function or a future, not an answer");
            }
            holds.put(String.valueOf(key), Values.isTruthy(result));
          });
      return holds;
    }
  }
}
