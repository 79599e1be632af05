package dev.formwork.runtime.internal.binding;

import dev.formwork.plugin.Names;
import dev.formwork.template.spi.Component;
import dev.formwork.view.ViewElement;
import java.util.Map;
import java.util.Optional;

/** Reads where a component's two-way bindings lead. */
final class ComponentBindings {
  private ComponentBindings() {}

  /** The expression outside a component to which it writes this property of its controller. */
  static Optional<String> outerExpression(ViewElement host, String property) {
    return host.scope()
        .digest()
        .plugins()
        .find(Component.class, Names.normalize(host.tag()))
        .map(component -> component.definition().bindings().get(property))
        .map(String::strip)
        .filter(binding -> binding.startsWith("="))
        .map(binding -> binding.replaceFirst("^=[*?\\s]*", ""))
        .flatMap(attribute -> attribute(host, attribute.isEmpty() ? property : attribute));
  }

  private static Optional<String> attribute(ViewElement host, String name) {
    return host.attributes().entrySet().stream()
        .filter(attribute -> Names.normalize(attribute.getKey()).equals(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
