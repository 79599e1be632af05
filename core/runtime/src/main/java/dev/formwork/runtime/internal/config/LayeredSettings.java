package dev.formwork.runtime.internal.config;

import dev.formwork.runtime.module.Settings;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Framework properties over the environment over what is configured. */
final class LayeredSettings implements Settings {
  private record Value(String text, String place) {}

  private final Function<String, @Nullable String> properties;
  private final Map<String, String> environment;
  private volatile Map<String, Value> configured = Map.of();

  LayeredSettings(Function<String, @Nullable String> properties, Map<String, String> environment) {
    this.properties = properties;
    this.environment = environment;
  }

  /** Replaces the lowest layer. Where two PIDs spell the same name, the longer one wins. */
  void configure(Map<String, Map<String, String>> byPid) {
    Map<String, Value> values = new HashMap<>();
    new TreeMap<>(byPid)
        .forEach(
            (pid, entries) -> {
              String file = "etc/" + pid + EtcFolder.SUFFIX + ": ";
              entries.forEach(
                  (key, text) -> values.put(pid + "." + key, new Value(text, file + key)));
            });
    configured = values;
  }

  /** A file's entries as they are after overrides, for those who read Config Admin directly. */
  Map<String, String> overridden(String pid, Map<String, String> entries) {
    Map<String, String> result = new HashMap<>(entries);
    result.replaceAll((key, text) -> override(pid + "." + key).map(Value::text).orElse(text));
    return result;
  }

  @Override
  public Optional<String> get(String key) {
    return find(key).map(Value::text);
  }

  @Override
  public String placeOf(String key) {
    return find(key).map(Value::place).orElseGet(() -> Settings.super.placeOf(key));
  }

  private Optional<Value> find(String key) {
    return override(key).or(() -> Optional.ofNullable(configured.get(key)));
  }

  private Optional<Value> override(String key) {
    String property = properties.apply(key);
    if (property != null) {
      return Optional.of(new Value(property, Settings.super.placeOf(key)));
    }
    String words = key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    String variable = words.startsWith("FORMWORK_") ? words : "FORMWORK_" + words;
    return Optional.ofNullable(environment.get(variable))
        .filter(text -> !text.isEmpty())
        .map(text -> new Value(text, "The environment variable " + variable));
  }
}
