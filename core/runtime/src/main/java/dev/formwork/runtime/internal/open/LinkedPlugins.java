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

/**
 * Controllers, components and directives are linked into a view for good, so a view has to be made
 * again when one that it names comes, goes or is replaced. Rules and filters are swapped in place.
 */
final class LinkedPlugins {
  private LinkedPlugins() {}

  /** Says whether the view would be linked to other plugins after the swap than before it. */
  static boolean differ(View view, Plugins before, Plugins after) {
    Set<String> controllers = changed(Controller.class, before, after);
    Set<String> components = changed(Component.class, before, after);
    Set<String> directives = changed(AttributeDirective.class, before, after);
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
