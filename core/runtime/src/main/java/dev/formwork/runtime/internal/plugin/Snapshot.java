package dev.formwork.runtime.internal.plugin;

import dev.formwork.plugin.Plugins;
import dev.formwork.rule.FieldPlugin;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The plugins in force at one moment, with where they came from.
 *
 * @param offers the same plugins, best first
 */
public record Snapshot(Plugins plugins, List<Offer> offers) {
  /** The version of each bundle that gives a rule which is not outranked, by symbolic name. */
  public Map<String, String> ruleVersions() {
    Map<String, String> versions = new TreeMap<>();
    for (Offer offer : offers) {
      if (plugins.all(FieldPlugin.class).contains(offer.plugin())) {
        versions.putIfAbsent(offer.origin().bundle(), offer.origin().version());
      }
    }
    return versions;
  }
}
