package dev.formwork.runtime.internal.document;

import dev.formwork.runtime.internal.binding.RepeatedList;
import dev.formwork.scope.Scope;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;

/**
 * Gives repeated lists the length that they have in the document. Only the length is taken: a new
 * row is blank until its controls are filled in.
 */
final class ListResizer {
  private ListResizer() {}

  /** How many rows the list has, or -1 if it is something that cannot be given another number. */
  static int count(RepeatedList list) {
    Object value = list.value();
    if (value instanceof ModelList rows) {
      return rows.size();
    }
    return Values.isNullish(value) && list.source().isAssignable() ? 0 : -1;
  }

  /** Drops the rows at the end, or adds blank ones there. */
  static void resize(RepeatedList list, ModelList posted) {
    Scope scope = list.repetition().scope();
    scope.apply(
        () -> {
          if (Values.isNullish(list.value())) {
            list.source().assign(scope, new ModelList());
          }
          if (list.value() instanceof ModelList rows) {
            while (rows.size() > posted.size()) {
              rows.remove(rows.size() - 1);
            }
            grow(rows, posted, list);
          }
        });
  }

  private static void grow(ModelList rows, ModelList posted, RepeatedList list) {
    String identity = list.trackedProperty().orElse(null);
    boolean mayBeAlike = list.isTrackedByIndex();
    double lastId = identity == null ? 0 : highest(rows, identity);
    while (rows.size() < posted.size()) {
      Object item = posted.get(rows.size());
      if (identity != null) {
        rows.add(ModelObject.of(identity, ++lastId));
      } else if (item instanceof ModelList) {
        rows.add(new ModelList());
      } else {
        rows.add(mayBeAlike && !(item instanceof ModelObject) ? null : new ModelObject());
      }
    }
  }

  private static double highest(ModelList rows, String property) {
    return rows.stream()
        .filter(Values::isObject)
        .mapToDouble(row -> Values.toNumber(Values.property(row, property)))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
