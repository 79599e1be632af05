package dev.formwork.template.spi;

import dev.formwork.form.FormController;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.view.ViewElement;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The element on which a plugin is used, in one open form. Attribute names may be given as {@code
 * max-rows} or as {@code maxRows}. Use a host only on its form's queue.
 */
@ProviderType
public interface Host {
  /** Returns the scope: a component's or a controller's own, or the one around a directive. */
  Scope scope();

  /** Returns the element, which also leads to the controller of its {@code ng-model}. */
  ViewElement element();

  /** Returns the controller of the nearest form, on the element or around it. */
  Optional<FormController> form();

  /** Returns the text of an attribute, however the template spelled its name. */
  Optional<String> attribute(String name);

  /** Tells a listener an attribute's value in the next digest, and whenever it changes. */
  void observe(String name, Consumer<@Nullable Object> listener);

  /** Sets an attribute, or with null removes it. */
  void setAttribute(String name, @Nullable Object value);

  /** Adds or removes a class. */
  void setClass(String name, boolean present);

  /** Applies a listener to each DOM event of this type. It gets what expressions call $event. */
  void on(String type, Consumer<Exposed> listener);

  /** Asks the UI to move the keyboard focus to the element. */
  void requestFocus();

  /**
   * Has these hooks called too. Do this while being created or linked; it is for a controller that
   * cannot be a {@link Lifecycle} itself.
   */
  void attach(Lifecycle hooks);
}
