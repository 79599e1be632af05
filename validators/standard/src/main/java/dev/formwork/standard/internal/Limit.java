package dev.formwork.standard.internal;

import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The present value of an attribute such as {@code max}, or of its twin {@code ng-max}. */
final class Limit<T extends @Nullable Object> {
  private final Field field;
  private final Function<@Nullable Object, T> reading;
  private @Nullable Object written;
  private T value;

  /** Reads the limit now and after each change, at which the field is checked again. */
  Limit(Field field, String name, String ngName, Function<@Nullable Object, T> reading) {
    this.field = field;
    this.reading = reading;
    this.written = initial(field, name, ngName);
    this.value = reading.apply(written);
    field.observe(name, this::follow);
  }

  static boolean isDeclared(Declaration field, String name, String ngName) {
    return field.has(name) || field.has(ngName);
  }

  /** An {@code ng-attr-min} that is undefined when its field appears never limits it. */
  static boolean isStated(Declaration field, String name) {
    return field.has(name) && !Values.isUndefined(field.attribute(name));
  }

  T value() {
    return value;
  }

  /** Returns the limit as the template gave it. */
  @Nullable Object written() {
    return written;
  }

  private static @Nullable Object initial(Field field, String name, String ngName) {
    Declaration declaration = field.declaration();
    Object plain = declaration.attribute(name);
    if (Values.isTruthy(plain)) {
      return plain;
    }
    return declaration.has(ngName)
        ? declaration.expression(ngName).evaluate(field.scope())
        : Undefined.VALUE;
  }

  private void follow(@Nullable Object now) {
    if (!Values.same(now, written)) {
      written = now;
      value = reading.apply(now);
      field.controller().validate();
    }
  }
}
