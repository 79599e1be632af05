package dev.formwork.runtime.internal.draft;

import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.ModelPattern;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns one model value into plain JSON values or back, keeping what JSON would lose.
 *
 * <p>What JSON lacks becomes an object with a tag: {@code {"~": "date", "value": "86400000"}}. An
 * object or list that was met before becomes a reference to its number, in the order of meeting, so
 * aliases and cycles survive. A key of the model's that starts with {@code ~} gets one more. What
 * is not data, such as a function, is left out.
 */
final class TaggedValues {
  private static final String TAG = "~";
  private static final String VALUE = "value";

  private final Set<Object> secrets;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>(2);
  private final List<Object> met = new ArrayList<>();

  private TaggedValues(Set<Object> secrets) {
    this.secrets = secrets;
  }

  /** Encodes a value, leaving the secrets out wherever they are in it. */
  static @Nullable Object encode(@Nullable Object value, Set<Object> secrets) {
    boolean plain =
        value == null
            || value instanceof Boolean
            || (value instanceof String && !secrets.contains(value));
    return plain ? value : new TaggedValues(secrets).write(value);
  }

  /** Decodes a value, or throws {@link IllegalArgumentException}. */
  static @Nullable Object decode(@Nullable Object json) {
    return new TaggedValues(Set.of()).read(json);
  }

  private @Nullable Object write(@Nullable Object value) {
    if (!isKept(value) || Values.isUndefined(value)) {
      return ModelObject.of(TAG, "undefined");
    } else if (value instanceof Double number
        && (!Double.isFinite(number) || number.equals(-0.0))) {
      return ModelObject.of(TAG, "number", VALUE, number.toString());
    } else if (value instanceof ModelDate date) {
      return ModelObject.of(TAG, "date", VALUE, Values.toText(date.time()));
    } else if (value instanceof ModelPattern pattern) {
      return ModelObject.of(TAG, "pattern", VALUE, pattern.source(), "flags", pattern.flags());
    } else if (value instanceof ModelList || value instanceof ModelObject) {
      Integer earlier = numbers.putIfAbsent(value, numbers.size());
      return earlier == null
          ? writeContent(value)
          : ModelObject.of(TAG, "same", VALUE, earlier.toString());
    }
    return value;
  }

  private Object writeContent(Object container) {
    if (container instanceof ModelList list) {
      ModelList items = new ModelList();
      list.forEach(item -> items.add(write(item)));
      return items;
    }
    ModelObject object = new ModelObject();
    ((ModelObject) container)
        .forEach(
            (key, value) -> {
              if (isKept(value)) {
                object.put(key.startsWith(TAG) ? TAG + key : key, write(value));
              }
            });
    return object;
  }

  private boolean isKept(@Nullable Object value) {
    return value instanceof String
        ? !secrets.contains(value)
        : Values.isNullish(value)
            || value instanceof Double
            || value instanceof Boolean
            || value instanceof ModelDate
            || value instanceof ModelPattern
            || value instanceof ModelList
            || value instanceof ModelObject;
  }

  private @Nullable Object read(@Nullable Object json) {
    if (json instanceof ModelList items) {
      ModelList list = new ModelList();
      met.add(list);
      items.forEach(item -> list.add(read(item)));
      return list;
    }
    if (!(json instanceof ModelObject members)) {
      return json;
    }
    if (members.containsKey(TAG)) {
      return readTagged(members);
    }
    ModelObject object = new ModelObject();
    met.add(object);
    members.forEach(
        (key, value) -> object.put(key.startsWith(TAG) ? key.substring(1) : key, read(value)));
    return object;
  }

  private Object readTagged(ModelObject tagged) {
    String text = Values.toText(tagged.property(VALUE));
    return switch (Values.toText(tagged.property(TAG))) {
      case "undefined" -> Undefined.VALUE;
      case "number" -> Double.valueOf(text);
      case "date" -> new ModelDate(Double.parseDouble(text));
      case "pattern" -> ModelPattern.compile(text, Values.toText(tagged.property("flags")));
      case "same" -> earlier(Integer.parseInt(text));
      default -> throw new IllegalArgumentException("unknown tag");
    };
  }

  private Object earlier(int number) {
    if (number < 0 || number >= met.size()) {
      throw new IllegalArgumentException("reference to nothing");
    }
    return met.get(number);
  }
}
