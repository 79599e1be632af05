package dev.formwork.testkit;

import dev.formwork.value.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a form showed at one moment of a scenario.
 *
 * @param content JSON data under the keys {@code values}, {@code attributes}, {@code text}, {@code
 *     fields} and {@code errors}
 */
public record Snapshot(Map<String, ?> content) {
  /** Keeps the content from being changed through this snapshot. */
  public Snapshot {
    content = Collections.unmodifiableMap(content);
  }

  /**
   * Lists every place where this snapshot departs from another. The order of keys does not matter,
   * and numbers compare by value.
   *
   * @param scenario the name to report the differences under
   * @param step the step to report them under
   */
  public List<Difference> differencesFrom(Snapshot wanted, String scenario, int step) {
    Comparison comparison = new Comparison(scenario, step, new ArrayList<>());
    comparison.compare("", wanted.content, content);
    return List.copyOf(comparison.found);
  }

  /** This snapshot as one line of JSON. */
  @Override
  public String toString() {
    return Json.writeAll(content);
  }

  private enum Missing {
    VALUE
  }

  private record Comparison(String scenario, int step, List<Difference> found) {
    void compare(String path, @Nullable Object wanted, @Nullable Object got) {
      if (wanted instanceof Map<?, ?> left && got instanceof Map<?, ?> right) {
        Set<Object> keys = new LinkedHashSet<>(left.keySet());
        keys.addAll(right.keySet());
        for (Object key : keys) {
          compare(extend(path, key.toString()), entry(left, key), entry(right, key));
        }
      } else if (wanted instanceof List<?> left
          && got instanceof List<?> right
          && left.size() == right.size()) {
        for (int i = 0; i < left.size(); i++) {
          compare(path + "[" + i + "]", left.get(i), right.get(i));
        }
      } else if (!same(wanted, got)) {
        found.add(new Difference(scenario, step, path, show(wanted), show(got)));
      }
    }

    private static boolean same(@Nullable Object wanted, @Nullable Object got) {
      return (wanted instanceof Number left && got instanceof Number right)
          ? left.doubleValue() == right.doubleValue()
          : Objects.equals(wanted, got);
    }

    private static @Nullable Object entry(Map<?, ?> map, Object key) {
      return map.containsKey(key) ? map.get(key) : Missing.VALUE;
    }

    private static String extend(String path, String key) {
      return path.isEmpty() ? key : path + "." + key;
    }

    private static String show(@Nullable Object value) {
      return value == Missing.VALUE ? "nothing" : Json.writeAll(value);
    }
  }
}
