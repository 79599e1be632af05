package dev.formwork.runtime.internal.plugin;

import dev.formwork.plugin.Plugin;
import dev.formwork.runtime.registry.Origin;
import dev.formwork.runtime.registry.PluginDescription;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A plugin as it was put on the whiteboard.
 *
 * <p>Plugins are compared by identity only. Their {@code equals} is foreign code, and on Java 17 a
 * record's leaves its class, and so its bundle, in a cache of the JDK's own.
 *
 * @param id tells offers apart, and grows with each new one
 */
public record Offer(long id, Plugin plugin, int ranking, Origin origin) {
  static final Comparator<Offer> BEST_FIRST =
      Comparator.comparingInt(Offer::ranking).reversed().thenComparingLong(Offer::id);

  /** The interfaces below {@link Plugin} that a plugin implements. */
  public static Set<Class<?>> kindsOf(Plugin plugin) {
    Set<Class<?>> kinds = new LinkedHashSet<>();
    collectKinds(plugin.getClass(), kinds);
    return kinds;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Offer offer && id == offer.id && ranking == offer.ranking;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }

  PluginDescription describe() {
    return new PluginDescription(
        plugin.name(),
        kindsOf(plugin).stream().map(Class::getSimpleName).toList(),
        ranking,
        origin);
  }

  private static void collectKinds(Class<?> type, Set<Class<?>> kinds) {
    if (type == Plugin.class || !Plugin.class.isAssignableFrom(type)) {
      return;
    }
    if (type.isInterface()) {
      kinds.add(type);
    } else {
      collectKinds(type.getSuperclass(), kinds);
    }
    for (Class<?> parent : type.getInterfaces()) {
      collectKinds(parent, kinds);
    }
  }
}
