package dev.formwork.template.spi;

import dev.formwork.plugin.Plugin;
import dev.formwork.value.ModelObject;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An element of one's own, with a template and a scope of its own.
 *
 * <pre>{@code
 * public final class Greeting implements Component {
 *   public String name() {
 *     return "greeting"; // <greeting who="user.name"></greeting>
 *   }
 *
 *   public ComponentDefinition definition() {
 *     return ComponentDefinition.of("Hello, {{$ctrl.who}}!").withBinding("who", "<");
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public interface Component extends Plugin {
  /** Returns the template, the bindings and what else the element needs. */
  ComponentDefinition definition();

  /**
   * Makes the controller of one use of the element. Its properties receive the bindings. If it is a
   * {@link Lifecycle}, its hooks are called. The default is a plain object.
   */
  default Object createController(Host host) {
    return new ModelObject();
  }

  /** Makes a component that is a template alone. */
  static Component of(String name, ComponentDefinition definition) {
    return of(name, definition, host -> new ModelObject());
  }

  /** Makes a component with a controller. */
  static Component of(String name, ComponentDefinition definition, Function<Host, ?> controller) {
    return new Component() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public ComponentDefinition definition() {
        return definition;
      }

      @Override
      public Object createController(Host host) {
        return controller.apply(host);
      }
    };
  }
}
