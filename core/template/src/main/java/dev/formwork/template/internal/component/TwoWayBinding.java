package dev.formwork.template.internal.component;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** Keeps a controller's property and an outer expression equal. If both change, the outer wins. */
final class TwoWayBinding {
  private final Object controller;
  private final String property;
  private final Expression expression;
  private final Scope outer;
  private @Nullable Object agreed;

  TwoWayBinding(Object controller, String property, Expression expression, Scope outer) {
    this.controller = controller;
    this.property = property;
    this.expression = expression;
    this.outer = outer;
  }

  /** Starts the binding; with {@code items}, it reacts only when the outer collection changes. */
  void start(Watch watch, boolean items) {
    takeOuter(expression.evaluate(outer));
    if (items) {
      outer.watch(watch.collection(), (value, previous) -> reconcile(value));
    } else {
      // Reconciling inside the watch makes the inner property one of the things that it reads.
      Watch both = watch.map(this::reconcile);
      outer.watch(expression.isLiteral() ? both.deep() : both, (value, previous) -> {});
    }
  }

  private @Nullable Object reconcile(@Nullable Object outerValue) {
    Object innerValue = Values.property(controller, property);
    if (matches(outerValue, innerValue)) {
      agreed = outerValue;
    } else if (!matches(outerValue, agreed)) {
      takeOuter(outerValue);
    } else if (expression.isAssignable()) {
      expression.assign(outer, innerValue);
      agreed = innerValue;
    } else {
      takeOuter(expression.evaluate(outer));
      throw notAssignable(property, expression);
    }
    return agreed;
  }

  static FormworkException notAssignable(String property, Expression expression) {
    return new FormworkException(
        "nonassign",
        "the component changed \"%s\", but \"%s\" cannot be assigned to"
            .formatted(property, expression.text()));
  }

  private void takeOuter(@Nullable Object value) {
    agreed = value;
    Values.setProperty(controller, property, value);
  }

  private boolean matches(@Nullable Object one, @Nullable Object other) {
    return expression.isLiteral() ? Values.deepEquals(one, other) : Values.same(one, other);
  }
}
