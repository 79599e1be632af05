package dev.formwork.value;

import dev.formwork.internal.tracking.Tracking;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets a Java map act as an object. A key that is no string goes by its text. */
final class JavaMaps {
  private JavaMaps() {}

  static @Nullable Object get(Map<?, ?> map, String key, ZoneId zone) {
    Object javaKey = find(map, key);
    return javaKey == null ? Undefined.VALUE : FromJava.adopt(map.get(javaKey), zone);
  }

  @SuppressWarnings("unchecked") // the types are erased; new entries imitate those that are there
  static void set(Map<?, ?> map, String key, @Nullable Object value, ZoneId zone) {
    Object javaKey = find(map, key);
    if (javaKey == null) {
      javaKey = ListView.like(map.keySet(), key, zone);
    }
    try {
      ((Map<@Nullable Object, @Nullable Object>) map)
          .put(javaKey, ListView.like(map.values(), value, zone));
    } catch (UnsupportedOperationException readOnly) {
      throw Failures.of("cannot set \"" + key + "\": the Java map is read-only", readOnly);
    }
  }

  static List<String> keys(Map<?, ?> map) {
    poll();
    return map.keySet().stream().map(JavaMaps::text).toList();
  }

  private static @Nullable Object find(Map<?, ?> map, String key) {
    poll();
    for (Object candidate : map.keySet()) {
      if (candidate instanceof String) {
        return map.containsKey(key) ? key : null;
      }
      if (text(candidate).equals(key)) {
        return candidate;
      }
    }
    return null;
  }

  private static String text(@Nullable Object key) {
    return key instanceof Enum<?> || key instanceof Double
        ? Values.toText(key)
        : String.valueOf(key);
  }

  private static void poll() {
    Tracking.poll("reads a Java map");
  }
}
