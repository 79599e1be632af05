package dev.formwork.runtime.internal.binding;

import dev.formwork.value.Json;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The model cut down to what some controls bind, as JSON text.
 *
 * @param complete all of it
 * @param storable the same without passwords
 */
public record FormData(String complete, String storable) {
  /**
   * Gathers the controls' values. A control without a value adds nothing, except that its row keeps
   * its place; a row that is not rendered is null if a later one is.
   */
  public static FormData of(List<BoundField> fields, Set<ModelPath> passwords) {
    ModelObject data = new ModelObject();
    for (BoundField field : fields) {
      List<Object> keys = field.path().keys();
      Object value = field.model().modelValue();
      if (keys.isEmpty() || field.owner().isPresent()) {
        continue;
      }
      if (Values.isUndefined(value)) {
        keepRow(data, keys);
      } else {
        // Through JSON, so that nothing below can write into the model or one of its beans.
        put(holder(data, keys), last(keys), Json.parse(Json.write(value)));
      }
    }
    String complete = Json.write(data);
    passwords.forEach(path -> path.removeFrom(data));
    return new FormData(complete, passwords.isEmpty() ? complete : Json.write(data));
  }

  /** Leaves the data out, so that it cannot end up in a log. */
  @Override
  public String toString() {
    return "form data";
  }

  private static void keepRow(ModelObject data, List<Object> keys) {
    for (int i = keys.size() - 2; i >= 0; i--) {
      if (keys.get(i) instanceof Integer) {
        holder(data, keys.subList(0, i + 2));
        return;
      }
    }
  }

  /** The object that holds the last key, which is made if need be. */
  private static Object holder(ModelObject data, List<Object> keys) {
    Object holder = data;
    for (int i = 0; i < keys.size() - 1; i++) {
      Object next = Values.property(holder, keys.get(i).toString());
      boolean list = keys.get(i + 1) instanceof Integer;
      if (next == null || !(list ? next instanceof ModelList : next instanceof ModelObject)) {
        next = list ? new ModelList() : new ModelObject();
        put(holder, keys.get(i), next);
      }
      holder = next;
    }
    return holder;
  }

  private static void put(Object holder, Object key, @Nullable Object value) {
    Values.setProperty(holder, key.toString(), value);
  }

  private static Object last(List<Object> keys) {
    return keys.get(keys.size() - 1);
  }
}
