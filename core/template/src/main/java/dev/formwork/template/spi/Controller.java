package dev.formwork.template.spi;

import dev.formwork.plugin.Plugin;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Provides what {@code ng-controller="Name as vm"} asks for. */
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
}
