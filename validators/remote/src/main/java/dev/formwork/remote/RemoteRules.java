package dev.formwork.remote;

import dev.formwork.remote.internal.RemoteRule;
import dev.formwork.rule.FieldPlugin;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The {@code remote} rule, for a program that runs without a container:
 *
 * <pre>{@code
 * Map<String, String> settings = Map.of("formwork.remote.endpoint.users", address);
 * Plugins.of(RemoteRules.all(key -> Optional.ofNullable(settings.get(key))));
 * }</pre>
 */
public final class RemoteRules {
  private RemoteRules() {}

  /** Returns the rule. It asks {@code settings} at each check, so they may change. */
  public static List<FieldPlugin> all(Function<String, Optional<String>> settings) {
    return List.of(new RemoteRule(settings));
  }
}
