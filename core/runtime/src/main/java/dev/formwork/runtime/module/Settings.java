package dev.formwork.runtime.module;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The container's settings. Modules can inject them, and other bundles find them as a service.
 *
 * <p>A setting's name is a Config Admin PID, a dot and a key: {@code port} in {@code
 * etc/formwork.properties} is {@code formwork.port}. The environment variable {@code FORMWORK_PORT}
 * overrides the file, and a command-line flag or system property overrides both. Files can change
 * at any time, so ask at each use.
 *
 * <pre>{@code
 * // etc/mail.properties
 * String host = settings.get("mail.host").orElse("localhost");
 * IntSupplier port = settings.watchInt("mail.port", 25, 1, 65_535);
 * }</pre>
 */
@ConsumerType
@FunctionalInterface
public interface Settings {
  /** The present value of a setting. */
  Optional<String> get(String key);

  /** Says where a setting's value comes from, as in {@code etc/formwork.properties: port}. */
  default String placeOf(String key) {
    return "The setting " + key;
  }

  /**
   * The exception to throw for a value that will not do, which names its place.
   *
   * @param demand what is wanted, such as "must be an http address"
   */
  default IllegalArgumentException reject(String key, String demand) {
    return new IllegalArgumentException(
        "%s %s, not \"%s\"".formatted(placeOf(key), demand, get(key).orElse("")));
  }

  /**
   * The value of a setting that is a whole number.
   *
   * @throws IllegalArgumentException naming its place, if it holds anything else
   */
  default int getInt(String key, int fallback) {
    try {
      return get(key).map(text -> Integer.valueOf(text.strip())).orElse(fallback);
    } catch (NumberFormatException e) {
      throw reject(key, "must be a whole number");
    }
  }

  /** Like {@link #getInt(String, int)}, for a number between bounds that are both allowed. */
  default int getInt(String key, int fallback, int min, int max) {
    int value = getInt(key, fallback);
    if (value < min || value > max) {
      String range = max == Integer.MAX_VALUE ? min + " or more" : "from " + min + " to " + max;
      throw reject(key, "must be " + range);
    }
    return value;
  }

  /**
   * Follows a number as it changes. A bad value that comes later is logged once, and the last good
   * one stays in force.
   *
   * @throws IllegalArgumentException naming its place, if the value is bad now
   */
  default IntSupplier watchInt(String key, int fallback, int min, int max) {
    return new WatchedNumber(() -> getInt(key, fallback, min, max));
  }
}
