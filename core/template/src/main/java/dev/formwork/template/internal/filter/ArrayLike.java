package dev.formwork.template.internal.filter;

import dev.formwork.problem.FormworkException;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What passes for a list: an array, a text, or an object with a length and indexes. */
public final class ArrayLike {
  private static final int MAX_LENGTH = 1_000_000;

  private ArrayLike() {}

  /** Returns a copy of the elements, or null if the value is nothing like an array. */
  public static @Nullable List<@Nullable Object> elements(@Nullable Object value, ZoneId zone) {
    List<@Nullable Object> list = Values.asList(value, zone);
    if (list != null) {
      return new ArrayList<>(list);
    }
    if (!(Values.property(value, "length") instanceof Double length)
        || !(value instanceof String || hasLastIndex(value, length))) {
      return null;
    }
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      elements.add(Values.property(value, Integer.toString(i)));
    }
    return elements;
  }

  /** Returns the elements, or fails in the name of {@code filter}. */
  static List<@Nullable Object> require(@Nullable Object value, String filter, ZoneId zone) {
    List<@Nullable Object> elements = elements(value, zone);
    if (elements == null) {
      throw FormworkException.quoting(
          "notarray", filter + " needs an array, not ", Values.describe(value), "");
    }
    return elements;
  }

  private static boolean hasLastIndex(@Nullable Object value, double length) {
    return length <= MAX_LENGTH && Values.keys(value).contains(Values.toText(length - 1));
  }
}
