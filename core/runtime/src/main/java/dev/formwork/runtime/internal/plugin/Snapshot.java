package dev.formwork.runtime.internal.plugin;

import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.FieldPlugin;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The plugins in force at one moment, with where they came from.
 *
 * @param offers the same plugins, best first
 */
public record Snapshot(Plugins plugins, List<Offer> offers) {
  /** The version of each bundle that gives a rule which is not outranked, by symbolic name. */
  public Map<String, String> ruleVersions() {
    Set<Plugin> winners = Collections.newSetFromMap(new IdentityHashMap<>());
    winners.addAll(plugins.all(FieldPlugin.class));
    Map<String, String> versions = new TreeMap<>();
    for (Offer offer : offers) {
      if (winners.contains(offer.plugin())) {
        versions.putIfAbsent(offer.origin().bundle(), offer.origin().version());
      }
    }
    return versions;
  }
}
