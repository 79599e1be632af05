package dev.formwork.runtime.registry;

import java.util.List;

/**
 * Plain data about a plugin, which is safe to keep after its bundle has gone.
 *
 * @param name the plugin's name
 * @param kinds the simple names of the plugin interfaces that it implements, such as {@code Rule}
 * @param ranking its {@code service.ranking}
 * @param origin the bundle that gave it
 */
public record PluginDescription(String name, List<String> kinds, int ranking, Origin origin) {
  /** Copies the kinds. */
  public PluginDescription {
    kinds = List.copyOf(kinds);
  }
}
