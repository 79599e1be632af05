package dev.formwork.runtime.internal.plugin;

import dev.formwork.expression.Filter;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.runtime.spi.SubmissionHandler;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The plugins in force at one moment, with where they came from.
 *
 * @param offers the same plugins, best first
 * @param everOffered the keys of all that has been in force, now or before
 */
public record Snapshot(Plugins plugins, List<Offer> offers, Set<String> everOffered) {
  private static final Map<Class<? extends Plugin>, String> PREFIXES =
      Map.of(
          Controller.class, "controller:",
          Component.class, "component:",
          AttributeDirective.class, "directive:",
          Filter.class, "filter:");

  private static final String HANDLER = "handler:";

  /** The keys by which a plugin is remembered, one for each kind whose absence matters. */
  static Stream<String> keysOf(Plugin plugin) {
    Stream<String> asRule = plugin instanceof FieldPlugin ? Stream.of(plugin.name()) : Stream.of();
    Stream<String> asHandler =
        plugin instanceof SubmissionHandler ? Stream.of(HANDLER + plugin.name()) : Stream.of();
    return Stream.concat(
        Stream.concat(asRule, asHandler),
        PREFIXES.keySet().stream()
            .filter(kind -> kind.isInstance(plugin))
            .map(kind -> keyOf(kind, plugin.name())));
  }

  static boolean isRuleKey(String key) {
    return !key.startsWith(HANDLER) && PREFIXES.values().stream().noneMatch(key::startsWith);
  }

  private static String keyOf(Class<? extends Plugin> kind, String name) {
    return PREFIXES.get(kind) + Names.camelCase(name);
  }

  /** Whether a controller, component, directive or filter was once in force, and is not now. */
  public boolean hasLost(Class<? extends Plugin> kind, String name) {
    return everOffered.contains(keyOf(kind, name)) && plugins.find(kind, name).isEmpty();
  }

  /** Whether {@link #hasLost} holds for any kind and name, which it seldom does. */
  public boolean hasLostAny() {
    for (String key : everOffered) {
      if (key.indexOf(':') >= 0
          && PREFIXES.entrySet().stream().anyMatch(kind -> isLost(key, kind))) {
        return true;
      }
    }
    return false;
  }

  private boolean isLost(String key, Map.Entry<Class<? extends Plugin>, String> kind) {
    return key.startsWith(kind.getValue())
        && plugins.find(kind.getKey(), key.substring(kind.getValue().length())).isEmpty();
  }

  /** The names of the submission handlers that were once in force, and are not now. */
  public List<String> absentHandlers() {
    return everOffered.stream()
        .filter(key -> key.startsWith(HANDLER))
        .map(key -> key.substring(HANDLER.length()))
        .filter(name -> plugins.find(SubmissionHandler.class, name).isEmpty())
        .toList();
  }

  /** The version of each bundle that gives one of these plugins, by symbolic name. */
  public Map<String, String> versionsOf(List<? extends Plugin> used) {
    Set<Plugin> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    used.forEach(wanted::add);
    Map<String, String> versions = new TreeMap<>();
    for (Offer offer : offers) {
      if (wanted.contains(offer.plugin())) {
        versions.putIfAbsent(offer.origin().bundle(), offer.origin().version());
      }
    }
    return versions;
  }
}
