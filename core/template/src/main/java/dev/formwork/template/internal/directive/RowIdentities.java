package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Scope;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Values;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says which items of one {@code ng-repeat} are the same from one update to the next. */
final class RowIdentities {
  /** Compares an object by reference, whatever its own idea of equality. */
  private record Reference(@Nullable Object target) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Reference reference && reference.target == target;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(target);
    }
  }

  private final RepeatClause clause;
  private final Scope scope;

  /** The numbers that {@code $id} gave to objects in the last update, and has given in this one. */
  private Map<Reference, Long> earlierNumbers = Map.of();

  private Map<Reference, Long> numbers = new HashMap<>();
  private long lastNumber;

  /** What {@code track by} sees. All the items of one update use the same map. */
  private @Nullable Map<String, @Nullable Object> locals;

  RowIdentities(RepeatClause clause, Scope scope) {
    this.clause = clause;
    this.scope = scope;
  }

  /** Returns an object that is equal for the same item. The key is a position or a name. */
  Object of(Object key, @Nullable Object value, int index) {
    Expression identity = clause.identity();
    if (identity == null) {
      return key instanceof String
          ? key
          : Values.isObject(value) ? new Reference(value) : id(value);
    }
    if (locals == null) {
      locals = new HashMap<>();
      locals.put(
          "$id", (ModelFunction) (self, arguments) -> id(ModelFunction.argument(arguments, 0)));
    }
    if (clause.key() != null) {
      locals.put(clause.key(), key);
    }
    locals.put(clause.value(), value);
    locals.put("$index", (double) index);
    return Values.toText(identity.evaluate(scope, locals));
  }

  /** Forgets the objects that were not asked about since the last call. */
  void endUpdate() {
    locals = null;
    earlierNumbers = numbers;
    numbers = new HashMap<>();
  }

  private String id(@Nullable Object value) {
    if (!Values.isObject(value)) {
      return Values.typeOf(value) + ":" + Values.toText(value);
    }
    Reference reference = new Reference(value);
    Long earlier = earlierNumbers.get(reference);
    return "object:"
        + numbers.computeIfAbsent(reference, unused -> earlier == null ? ++lastNumber : earlier);
  }
}
