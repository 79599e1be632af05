package dev.formwork.template.internal.control.model;

import dev.formwork.plugin.Names;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The two classes of each rule, spelled once and shared by all the controls that show them. */
final class RuleClasses {
  /** Expressions can make up keys, so there could be any number. */
  private static final int MOST_KEYS = 1000;

  private static final int LONGEST_KEY = 100;

  record Pair(String valid, String invalid) {}

  private final Map<String, Pair> byKey = new ConcurrentHashMap<>();

  Pair of(String key) {
    Pair known = byKey.get(key);
    if (known != null) {
      return known;
    }
    String suffix = Names.kebabCase(key);
    Pair pair = new Pair("ng-valid-" + suffix, "ng-invalid-" + suffix);
    if (byKey.size() >= MOST_KEYS) {
      byKey.clear();
    }
    if (key.length() <= LONGEST_KEY) {
      byKey.put(key, pair);
    }
    return pair;
  }
}
