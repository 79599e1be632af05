package dev.formwork.template.internal.component;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.ModelValue;
import dev.formwork.value.Values;

/** A path from the top scope of a view, which only ever holds copies. */
final class ModelPlace<T> implements ModelValue<T> {
  private final Scope top;
  private final Expression path;
  private final Class<T> type;
  private final T initial;

  ModelPlace(Scope top, String path, Class<T> type, T initial) {
    this.top = top;
    this.path = Expression.parse(path);
    this.type = type;
    this.initial = initial;
    if (!this.path.isAssignable()) {
      throw new FormworkException("nonassign", "\"" + path + "\" is no place in the model");
    }
    if (Values.isNullish(this.path.evaluate(top))) {
      set(initial);
    }
  }

  @Override
  public T get() {
    T value = Values.toJava(path.evaluate(top), boxed(), top.zone());
    return value == null ? initial : value;
  }

  @Override
  public void set(T value) {
    path.assign(top, Values.copy(value, top.zone()));
  }

  /** An emptied field leaves null, which a primitive type could not take. */
  @SuppressWarnings("unchecked") // int.class is a Class<Integer>
  private Class<T> boxed() {
    return type.isPrimitive() ? (Class<T>) initial.getClass() : type;
  }
}
