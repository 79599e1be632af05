package dev.formwork.template.internal.filter;

import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code orderBy} compares of one item.
 *
 * @param value the key's value; for an object, its time or text if it has one
 * @param type the key's {@code typeof}, or {@code null} in letters
 * @param index the item's place before sorting
 */
record SortValue(@Nullable Object value, String type, int index) {

  static SortValue of(@Nullable Object value, int index) {
    boolean reducible =
        value instanceof ModelDate || (Values.isObject(value) && Values.hasOwnText(value));
    return new SortValue(
        reducible ? Values.toPrimitive(value) : value,
        value == null ? "null" : Values.typeOf(value),
        index);
  }

  /** Kinds go by their names, with null and then undefined last. Texts compare in lower case. */
  static int compare(SortValue a, SortValue b) {
    if (!a.type.equals(b.type)) {
      return Integer.signum(a.rank().compareTo(b.rank()));
    }
    Object left = a.comparable();
    Object right = b.comparable();
    if (left instanceof String x && right instanceof String y) {
      return Integer.signum(x.compareTo(y));
    }
    if (Values.same(left, right) && !(left instanceof Double number && number.isNaN())) {
      return 0;
    }
    return Values.toNumber(left) < Values.toNumber(right) ? -1 : 1;
  }

  /** Returns what a template's own comparator is given. */
  ModelObject toModel() {
    ModelObject object = new ModelObject();
    object.put("value", value);
    object.put("type", type);
    object.put("index", index);
    return object;
  }

  private String rank() {
    return Values.isNullish(value) ? "~" + type : type;
  }

  private @Nullable Object comparable() {
    if (type.equals("string")) {
      return Values.toText(value).toLowerCase(Locale.ROOT);
    }
    return Values.isObject(value) ? (Object) (double) index : value;
  }
}
