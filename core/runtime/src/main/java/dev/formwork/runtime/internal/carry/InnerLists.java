package dev.formwork.runtime.internal.carry;

import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.scope.Scope;
import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows that fields bind in lists of inner scopes, such as a controller's. A new view starts
 * such a list afresh, so the rows that the user added or removed have to be put right before their
 * fields can be.
 */
final class InnerLists {
  private InnerLists() {}

  /** Whether a place is outside the model that one edition hands to the next. */
  static boolean isInner(ModelPath path, View view) {
    return !path.keys().isEmpty() && !view.scope().hasProperty(path.keys().get(0).toString());
  }

  /**
   * A copy of a value, or null if it is undefined or holds anything that a plugin may have made.
   */
  static @Nullable Object plainCopy(@Nullable Object value, Scope scope) {
    return !Values.isNullish(value)
            && isPlain(value, Collections.newSetFromMap(new IdentityHashMap<>()))
        ? Values.copy(value, scope.zone())
        : null;
  }

  static Map<ModelPath, ModelList> in(View view, List<BoundField> fields) {
    Map<ModelPath, ModelList> byPath = new LinkedHashMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (BoundField field : fields) {
      if (!field.path().hasIndex() || !isInner(field.path(), view)) {
        continue;
      }
      List<Object> path = field.path().keys().stream().takeWhile(String.class::isInstance).toList();
      if (seen.add(path)) {
        Scope scope = field.element().scope();
        if (plainCopy(valueAt(scope, path), scope) instanceof ModelList rows) {
          byPath.put(new ModelPath(path), rows);
        }
      }
    }
    return byPath;
  }

  static void restore(Map<ModelPath, ModelList> byPath, View view) {
    if (byPath.isEmpty()) {
      return;
    }
    List<Scope> scopes = view.root().descendants().map(each -> each.scope()).distinct().toList();
    view.scope().apply(() -> byPath.forEach((path, rows) -> restore(scopes, path.keys(), rows)));
  }

  /** A list of the same length is left as the new view made it; its fields are entered anyway. */
  private static void restore(List<Scope> scopes, List<Object> path, ModelList rows) {
    for (Scope scope : scopes) {
      if (valueAt(scope, path) instanceof ModelList list) {
        if (list.size() != rows.size()) {
          list.clear();
          list.addAll(rows);
        }
        return;
      }
    }
  }

  private static @Nullable Object valueAt(Scope scope, List<Object> path) {
    Object value = scope;
    for (Object key : path) {
      value = Values.isNullish(value) ? value : Values.property(value, key.toString());
    }
    return value;
  }

  private static boolean isPlain(@Nullable Object value, Set<Object> seen) {
    if (value instanceof ModelList list) {
      return !seen.add(list) || list.stream().allMatch(item -> isPlain(item, seen));
    }
    if (value instanceof ModelObject object) {
      return !seen.add(object) || object.values().stream().allMatch(item -> isPlain(item, seen));
    }
    return Values.isNullish(value)
        || value instanceof String
        || value instanceof Double
        || value instanceof Boolean
        || value instanceof ModelDate;
  }
}
