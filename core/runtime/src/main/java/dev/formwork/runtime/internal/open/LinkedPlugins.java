package dev.formwork.runtime.internal.open;

import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import dev.formwork.view.View;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Controllers, components and directives are linked into a view for good, so a view has to be made
 * again when one that it names comes, goes or is replaced. Rules and filters are swapped in place.
 */
final class LinkedPlugins {
  /** Names the earlier snapshot by its mark, which keeps none of its plugins alive. */
  private record Changes(
      Object since, Set<String> controllers, Set<String> components, Set<String> directives) {}

  private final Object mark = new Object();

  /** What the swap to this snapshot changed, worked out by the first form that asks. */
  private volatile @Nullable Changes latest;

  private LinkedPlugins() {}

  /** Says whether the view would be linked to other plugins after the swap than before it. */
  static boolean differ(View view, Plugins before, Plugins after) {
    Changes changes = between(before, after);
    Set<String> controllers = changes.controllers();
    Set<String> components = changes.components();
    Set<String> directives = changes.directives();
    if (controllers.isEmpty() && components.isEmpty() && directives.isEmpty()) {
      return false;
    }
    return view.root()
        .descendants()
        .anyMatch(
            element ->
                components.contains(Names.normalize(element.tag()))
                    || element.attributes().entrySet().stream()
                        .anyMatch(attribute -> names(attribute, controllers, directives)));
  }

  /** The name of the controller that an {@code ng-controller} asks for, in camel case. */
  static String controllerIn(String notation) {
    return Names.camelCase(notation.strip().split("\\s", 2)[0]);
  }

  private static Changes between(Plugins before, Plugins after) {
    Object since = of(before).mark;
    LinkedPlugins shared = of(after);
    Changes changes = shared.latest;
    if (changes == null || !changes.since().equals(since)) {
      changes =
          new Changes(
              since,
              changed(Controller.class, before, after),
              changed(Component.class, before, after),
              changed(AttributeDirective.class, before, after));
      shared.latest = changes;
    }
    return changes;
  }

  private static LinkedPlugins of(Plugins plugins) {
    return plugins.derived(LinkedPlugins.class, unused -> new LinkedPlugins());
  }

  private static boolean names(
      Map.Entry<String, String> attribute, Set<String> controllers, Set<String> directives) {
    String key = Names.normalize(attribute.getKey());
    return key.equals("ngController")
        ? controllers.contains(controllerIn(attribute.getValue()))
        : directives.contains(key);
  }

  @SuppressWarnings("ReferenceEquality") // A new version may well be equal to the old.
  private static Set<String> changed(Class<? extends Plugin> kind, Plugins before, Plugins after) {
    Set<String> names = new HashSet<>();
    for (Plugins side : List.of(before, after)) {
      for (Plugin plugin : side.all(kind)) {
        String name = plugin.name();
        if (before.find(kind, name).orElse(null) != after.find(kind, name).orElse(null)) {
          names.add(Names.camelCase(name));
        }
      }
    }
    return names;
  }
}
