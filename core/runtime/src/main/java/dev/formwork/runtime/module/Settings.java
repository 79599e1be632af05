package dev.formwork.runtime.module;

import java.util.Optional;

/** The container's settings, which are its framework properties. */
@FunctionalInterface
public interface Settings {
  /** The value of a setting, such as {@code formwork.home}. */
  Optional<String> get(String key);

  /**
   * The value of a setting that is a whole number.
   *
   * @throws IllegalArgumentException naming the setting, if it holds anything else
   */
  default int getInt(String key, int fallback) {
    String text = get(key).orElse(null);
    try {
      return text == null ? fallback : Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "The setting " + key + " must be a whole number, not \"" + text + "\"", e);
    }
  }
}
