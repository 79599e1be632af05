package dev.formwork.web.internal.admin.export;

import dev.formwork.value.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes a submission's data apart into single values, each under its path. */
public final class Cells {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

  private Cells() {}

  /**
   * The values of a JSON object in their order, under paths such as {@code lines[0].price}. A key
   * that is not a word is quoted, as in {@code ["a.b"]}, so no two values share a path. Null and
   * empty lists and objects are kept as null.
   */
  public static Map<String, @Nullable Object> of(String json) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    visit(json, (steps, value) -> cells.put(pathOf(steps), value));
    return cells;
  }

  /** Shows each value with the steps that lead to it. The list is valid only during the call. */
  static void visit(String json, BiConsumer<List<String>, @Nullable Object> visitor) {
    walk(Json.parse(json), new ArrayList<>(), visitor);
  }

  static String pathOf(List<String> steps) {
    String path = String.join("", steps);
    return path.startsWith(".") ? path.substring(1) : path;
  }

  private static void walk(
      @Nullable Object value,
      List<String> steps,
      BiConsumer<List<String>, @Nullable Object> visitor) {
    if (value instanceof Map<?, ?> object && !object.isEmpty()) {
      for (Map.Entry<?, ?> entry : object.entrySet()) {
        String key = String.valueOf(entry.getKey());
        steps.add(WORD.matcher(key).matches() ? "." + key : "[" + Json.write(key) + "]");
        walk(entry.getValue(), steps, visitor);
        steps.remove(steps.size() - 1);
      }
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      for (int i = 0; i < list.size(); i++) {
        steps.add("[" + i + "]");
        walk(list.get(i), steps, visitor);
        steps.remove(steps.size() - 1);
      }
    } else if (!steps.isEmpty()) {
      visitor.accept(steps, value instanceof Map || value instanceof List ? null : value);
    }
  }
}
