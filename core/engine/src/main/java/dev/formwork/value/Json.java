package dev.formwork.value;

import org.jspecify.annotations.Nullable;

/**
 * Model values as JSON text.
 *
 * <pre>{@code
 * Object order = Json.parse("{\"items\": [1, 2]}");  // a ModelObject holding a ModelList
 * Json.write(order);                                 // {"items":[1,2]}
 * }</pre>
 *
 * <p>Both directions refuse nesting beyond 500 levels.
 */
public final class Json {
  private Json() {}

  /**
   * Reads strict JSON. Of two properties with one name, the later value wins.
   *
   * @throws JsonException with the line and column of the first fault
   */
  public static @Nullable Object parse(String text) {
    return new JsonReader(text).document();
  }

  /**
   * Writes as {@code angular.toJson} does: functions, undefined properties and those named {@code
   * $$…} are left out, dates are ISO text, and whatever else JSON lacks is {@code null}.
   *
   * @throws dev.formwork.problem.FormworkException if the value contains itself
   */
  public static String write(@Nullable Object value) {
    return write(value, 0);
  }

  /** Writes over several lines, indenting each level by {@code indent} spaces, at most ten. */
  public static String write(@Nullable Object value, int indent) {
    return JsonWriter.write(value, Math.max(0, Math.min(indent, 10)), false);
  }

  /** Writes as {@link #write(Object)} does, but keeps properties named {@code $$…}. */
  public static String writeAll(@Nullable Object value) {
    return JsonWriter.write(value, 0, true);
  }
}
