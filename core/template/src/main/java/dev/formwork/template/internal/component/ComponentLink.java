package dev.formwork.template.internal.component;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one use of a component through the phases of linking. Unlike other links, it has state. */
public final class ComponentLink implements Link {
  private record Built(PluginHost host, Object controller, Bindings bindings) {}

  private final Component component;
  private final ComponentDefinition definition;
  private final Scope isolate;
  private final ChangeQueue queue;
  private @Nullable Built built;

  /** Prepares a component whose template is linked in {@code isolate}. */
  public ComponentLink(
      Component component, ComponentDefinition definition, Scope isolate, ChangeQueue queue) {
    this.component = component;
    this.definition = definition;
    this.isolate = isolate;
    this.queue = queue;
  }

  @Override
  public void construct(LinkContext context) {
    PluginHost host = new PluginHost(context, isolate);
    Object controller = component.createController(host);
    host.adopt(Names.camelCase(component.name()), controller);
    isolate.setProperty(definition.controllerAs(), controller);
    Bindings bindings = new Bindings(controller, host, queue);
    definition.bindings().forEach((property, text) -> bindings.bind(property, text, context));
    built = new Built(host, controller, bindings);
  }

  @Override
  public void init(LinkContext context) {
    Built ready = Objects.requireNonNull(built);
    definition
        .require()
        .forEach(
            (property, wanted) ->
                Values.setProperty(
                    ready.controller, property, required(context.element(), property, wanted)));
    ready.bindings.announce();
    ready.host.initialize();
  }

  @Override
  public void post(LinkContext context) {}

  @Override
  public void linked(LinkContext context) {
    Objects.requireNonNull(built).host.postLink();
  }

  /** Finds {@code name} here, {@code ^name} here or above, and {@code ^^name} only above. */
  private @Nullable Object required(Element element, String property, String wanted) {
    String given = wanted.replace("^", "").replace("?", "");
    String name = given.isEmpty() ? property : given;
    Element place = wanted.contains("^^") ? element.parentElement() : element;
    while (place != null) {
      Object found = place.controller(name);
      if (found != null) {
        return found;
      }
      place = wanted.contains("^") ? place.parentElement() : null;
    }
    if (wanted.contains("?")) {
      return null;
    }
    throw new FormworkException(
        MISSING_CONTROLLER,
        "<%s> requires \"%s\", which is not there".formatted(element.tag(), wanted));
  }
}
