package dev.formwork.testkit.internal.standin;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.BindingChange;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.Lifecycle;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A component whose controller is a plain object and whose hooks are expressions.
 *
 * @param hooks by name: {@code init}, {@code changes}, {@code postLink} and {@code destroy}
 */
record StandInComponent(String name, ComponentDefinition definition, Map<String, Expression> hooks)
    implements Component {
  private static final Set<String> HOOKS = Set.of("init", "changes", "postLink", "destroy");

  static StandInComponent read(String name, Entry component) {
    ComponentDefinition definition = definitionOf(component);
    Map<String, Expression> hooks = component.get("on").members(Entry::expression);
    if (!HOOKS.containsAll(hooks.keySet())) {
      throw component.get("on").mustBe("an object with init, changes, postLink or destroy");
    }
    return new StandInComponent(name, definition, hooks);
  }

  private static ComponentDefinition definitionOf(Entry component) {
    ComponentDefinition definition = ComponentDefinition.of(component.get("template").textOr(""));
    for (var binding : component.get("bindings").members(Entry::text).entrySet()) {
      definition = definition.withBinding(binding.getKey(), binding.getValue());
    }
    for (var controller : required(component.get("require")).entrySet()) {
      definition = definition.withRequired(controller.getKey(), controller.getValue());
    }
    Entry transclude = component.get("transclude");
    if (Values.isTruthy(transclude.value())) {
      definition = definition.withTransclusion();
    }
    if (transclude.value() instanceof Map<?, ?>) {
      for (var slot : transclude.members(Entry::text).entrySet()) {
        definition = definition.withSlot(slot.getKey(), slot.getValue());
      }
    }
    String alias = component.get("controllerAs").textOr("");
    return alias.isEmpty() ? definition : definition.withControllerAs(alias);
  }

  /** Controllers that are listed without names must be there, but no expression sees them. */
  private static Map<String, String> required(Entry require) {
    if (!(require.value() instanceof String || require.value() instanceof List<?>)) {
      return require.members(Entry::text);
    }
    Map<String, String> unnamed = new LinkedHashMap<>();
    for (String name :
        require.value() instanceof String one ? List.of(one) : require.items(Entry::text)) {
      unnamed.put("$$required" + unnamed.size(), name);
    }
    return unnamed;
  }

  @Override
  public Object createController(Host host) {
    host.attach(new Hooks(host.scope(), hooks));
    return new ModelObject();
  }

  private record Hooks(Scope scope, Map<String, Expression> expressions) implements Lifecycle {
    @Override
    public void onChanges(Map<String, BindingChange> changes) {
      ModelObject byProperty = new ModelObject();
      byProperty.putAll(changes);
      run("changes", byProperty);
    }

    @Override
    public void onInit() {
      run("init", Undefined.VALUE);
    }

    @Override
    public void postLink() {
      run("postLink", Undefined.VALUE);
    }

    @Override
    public void onDestroy() {
      run("destroy", Undefined.VALUE);
    }

    private void run(String hook, Object changes) {
      Expression expression = expressions.get(hook);
      if (expression != null) {
        expression.evaluate(scope, Map.of("changes", changes));
      }
    }
  }
}
