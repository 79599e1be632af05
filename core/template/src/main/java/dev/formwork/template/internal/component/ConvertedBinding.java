package dev.formwork.template.internal.component;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A two-way binding to a property of a Java controller, which may hold a converted copy of the
 * outer value: a record for an object, a number for its text.
 *
 * <p>The two sides of such a binding are never the same, so each is compared with how it looked
 * when they last agreed. If both have changed, the outer wins. What goes out is plain data, and
 * goes into the outer object if there is one, which so keeps what the Java type has no room for.
 */
final class ConvertedBinding {
  private final Object controller;
  private final String property;
  private final Expression expression;
  private final Scope outer;
  private @Nullable Object agreed = Undefined.VALUE;
  private boolean shared;
  private @Nullable Object outerWas = Undefined.VALUE;
  private @Nullable Object innerWas;
  private double exchanges;

  ConvertedBinding(Object controller, String property, Expression expression, Scope outer) {
    this.controller = controller;
    this.property = property;
    this.expression = expression;
    this.outer = outer;
  }

  void start(Watch watch) {
    Object first = expression.evaluate(outer);
    if (first == Undefined.VALUE) {
      agree(first); // The field keeps its default.
    } else {
      takeOuter(first);
    }
    outer.watch(watch.map(this::reconcile), (value, previous) -> {});
  }

  /** Returns a number that changes with each exchange, so that the digest makes another pass. */
  private Object reconcile(@Nullable Object value) {
    boolean replaced = !expression.isLiteral() && !Values.same(value, agreed);
    if (replaced || (!shared && !Values.deepEquals(copy(value), outerWas))) {
      takeOuter(value);
    } else if (shared
        ? !Values.same(inner(), value)
        : !Values.deepEquals(copy(inner()), innerWas)) {
      giveInner(value);
    }
    return exchanges;
  }

  private void takeOuter(@Nullable Object value) {
    try {
      Values.setProperty(controller, property, value, outer.zone());
    } finally {
      agree(value);
    }
  }

  private void giveInner(@Nullable Object value) {
    if (!expression.isAssignable()) {
      takeOuter(value);
      throw TwoWayBinding.notAssignable(property, expression);
    }
    Object inner = inner();
    boolean plain = inner instanceof ModelObject || inner instanceof ModelList;
    Object data = plain ? inner : copy(inner);
    if (!plain
        && !(inner instanceof Map)
        && data instanceof ModelObject changes
        && value instanceof ModelObject target) {
      changes.forEach(
          (key, part) -> {
            if (!Values.deepEquals(part, Values.property(innerWas, key))) {
              target.put(key, part);
            }
          });
    } else {
      expression.assign(outer, data);
    }
    agree(expression.evaluate(outer));
  }

  private void agree(@Nullable Object value) {
    exchanges++;
    agreed = value;
    shared = !expression.isLiteral() && Values.same(value, inner());
    outerWas = shared ? null : copy(value);
    innerWas = shared ? null : copy(inner());
  }

  private @Nullable Object inner() {
    return Values.property(controller, property, outer.zone());
  }

  private @Nullable Object copy(@Nullable Object value) {
    return Values.copy(value, outer.zone());
  }
}
