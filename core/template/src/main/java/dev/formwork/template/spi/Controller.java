package dev.formwork.template.spi;

import dev.formwork.plugin.Plugin;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Provides what {@code ng-controller="Checkout as vm"} asks for: a plain object, made anew for each
 * use, whose public methods and properties the template reaches. Without {@code as} they are names
 * of the element's scope.
 *
 * <pre>{@code
 * Controller checkout = Controller.of(Checkout.class, host -> new Checkout(host, prices));
 * }</pre>
 */
@ConsumerType
public interface Controller extends Plugin {
  /**
   * Makes the object that the template knows as {@code vm}. If it is a {@link Lifecycle}, its hooks
   * are called. It can also put names on the host's scope.
   */
  Object create(Host host);

  /**
   * Returns the class of what {@link #create} makes, if its public members are all that a template
   * can use. Templates are then checked against it without being run.
   */
  default Optional<Class<?>> type() {
    return Optional.empty();
  }

  /** Makes the controller that has its class's simple name. */
  static <T> Controller of(Class<T> type, Function<Host, ? extends T> factory) {
    return of(type.getSimpleName(), type, factory);
  }

  /** Makes a controller with a name of its own. */
  static <T> Controller of(String name, Class<T> type, Function<Host, ? extends T> factory) {
    return new Controller() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Object create(Host host) {
        return factory.apply(host);
      }

      @Override
      public Optional<Class<?>> type() {
        return Optional.of(type);
      }
    };
  }
}
