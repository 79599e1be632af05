package dev.formwork.testkit.internal.play;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.value.ModelDate;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts between model values and the JSON in which scenario files write them. */
public final class Notation {
  private static final String DATE = "$date";
  private static final int MAX_DEPTH = 200;

  private Notation() {}

  /** Makes a new model value from JSON data. */
  public static @Nullable Object decode(@Nullable Object json) {
    if (json instanceof List<?> items) {
      ModelList list = new ModelList();
      items.forEach(item -> list.add(decode(item)));
      return list;
    }
    if (!(json instanceof Map<?, ?> members)) {
      return json;
    }
    Object date = members.get(DATE);
    if (Values.isTruthy(date)) {
      return date instanceof Double millis
          ? new ModelDate(millis)
          : ModelDate.parse(Values.toText(date));
    }
    ModelObject object = new ModelObject();
    members.forEach((key, member) -> object.put(key.toString(), decode(member)));
    return object;
  }

  /** Puts a value into a JSON object, unless it is undefined or a function. */
  static void encodeInto(Map<String, @Nullable Object> json, String key, @Nullable Object value) {
    encodeInto(json, key, value, 0);
  }

  private static void encodeInto(
      Map<String, @Nullable Object> json, String key, @Nullable Object value, int depth) {
    if (!isLeftOut(value)) {
      json.put(key, encode(value, depth));
    }
  }

  private static @Nullable Object encode(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new UnplayableException("it holds itself, or is more than " + MAX_DEPTH + " deep");
    }
    if (value instanceof Double number && !Double.isFinite(number)) {
      return Map.of("$number", Values.toText(number));
    }
    if (value instanceof ModelDate date) {
      return Collections.singletonMap(DATE, date.isValid() ? date.toIsoString() : null);
    }
    if (value instanceof ModelController || value instanceof FormController) {
      Object name = Values.property(value, "$name");
      return Map.of("$control", Values.isTruthy(name) ? Values.toText(name) : "");
    }
    return Values.isObject(value) ? encodeContainer(value, depth + 1) : value;
  }

  private static Object encodeContainer(@Nullable Object container, int depth) {
    List<?> items = Values.asList(container);
    if (items != null) {
      List<@Nullable Object> array = new ArrayList<>();
      items.forEach(item -> array.add(isLeftOut(item) ? null : encode(item, depth)));
      return array;
    }
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (String key : Values.keys(container)) {
      if (!key.startsWith("$$")) {
        encodeInto(object, key, Values.property(container, key), depth);
      }
    }
    return object;
  }

  private static boolean isLeftOut(@Nullable Object value) {
    return Values.isUndefined(value) || value instanceof ModelFunction;
  }
}
