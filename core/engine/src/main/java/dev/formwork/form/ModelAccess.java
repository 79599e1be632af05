package dev.formwork.form;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes the place in the model that a control is bound to. */
final class ModelAccess {
  private ModelAccess() {}

  static @Nullable Object read(Scope scope, Expression place, ModelOptions options) {
    Object value = place.evaluate(scope);
    return isAccessor(value, options)
        ? Values.call(value, owner(scope, place), List.of(), scope.zone())
        : value;
  }

  /**
   * Writes a value and returns what now stands for it. A Java property holds null for undefined, or
   * a number for its text, and that must not pass for someone else's change and undo the typing.
   */
  static @Nullable Object write(
      Scope scope, Expression place, ModelOptions options, @Nullable Object value) {
    Object present = options.getterSetter() ? place.evaluate(scope) : null;
    if (isAccessor(present, options)) {
      Values.call(present, owner(scope, place), Collections.singletonList(value), scope.zone());
      return value;
    }
    requireAssignable(place, FormworkException.OTHER);
    place.assign(scope, value);
    Object kept = place.evaluate(scope);
    if (Values.isUndefined(kept)) {
      return value; // The place has no owner, so the field will go back to showing nothing.
    }
    boolean converted = Values.isObject(kept) || !Values.typeOf(kept).equals(Values.typeOf(value));
    return converted ? kept : value;
  }

  static void requireAssignable(Expression place) {
    requireAssignable(place, "nonassign");
  }

  private static void requireAssignable(Expression place, String code) {
    if (!place.isAssignable()) {
      throw new FormworkException(
          code,
          "a field cannot be bound to \"" + place.text() + "\": nothing can be assigned to it");
    }
  }

  private static boolean isAccessor(@Nullable Object value, ModelOptions options) {
    return options.getterSetter() && Values.typeOf(value).equals("function");
  }

  private static @Nullable Object owner(Scope scope, Expression place) {
    var target = place.target(scope);
    return target.isPresent() ? target.get().owner() : Undefined.VALUE;
  }
}
