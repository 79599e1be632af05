package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.module.Settings;
import java.time.Duration;

/**
 * How much open forms may take.
 *
 * @param openForms how many may be open at once
 * @param idleTime how long one stays open with nothing attached
 * @param ruleTime how long a submit waits for pending rules
 */
public record Limits(int openForms, Duration idleTime, Duration ruleTime) {
  /** The limits that the settings name, with defaults for the rest. */
  public static Limits of(Settings settings) {
    return new Limits(
        positive(settings, "formwork.forms.max-open", 10_000),
        Duration.ofMinutes(positive(settings, "formwork.forms.idle-minutes", 30)),
        Duration.ofSeconds(positive(settings, "formwork.submit.wait-seconds", 30)));
  }

  private static int positive(Settings settings, String key, int fallback) {
    int value = settings.getInt(key, fallback);
    if (value < 1) {
      throw new IllegalArgumentException("The setting " + key + " must be 1 or more, not " + value);
    }
    return value;
  }
}
