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
    Entry transclude = component.get("transclude");
    boolean hasSlots = transclude.value() instanceof Map<?, ?>;
    ComponentDefinition definition =
        new ComponentDefinition(
            component.get("template").textOr(""),
            component.get("bindings").members(Entry::text),
            component.get("require").members(Entry::text),
            Values.isTruthy(transclude.value()),
            hasSlots ? transclude.members(Entry::text) : Map.of(),
            component.get("controllerAs").textOr("$ctrl"));
    Map<String, Expression> hooks = component.get("on").members(Entry::expression);
    if (!HOOKS.containsAll(hooks.keySet())) {
      throw component.get("on").mustBe("an object with init, changes, postLink or destroy");
    }
    return new StandInComponent(name, definition, hooks);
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
