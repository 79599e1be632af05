package dev.formwork.template.spi;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.scope.Scope;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelObject;
import dev.formwork.view.ViewElement;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The element on which a plugin is used, in one open form. Attribute names may be given as {@code
 * max-rows} or as {@code maxRows}. Use a host only on its form's queue.
 *
 * <pre>{@code
 * Checkout(Host host, Prices prices) {
 *   order = host.model("order");
 *   host.await(prices.shipping()).thenAccept(price -> order.put("shipping", price));
 * }
 * }</pre>
 */
@ProviderType
public interface Host {
  /** Returns the scope: a component's or a controller's own, or the one around a directive. */
  Scope scope();

  /** Returns the element, which also leads to the controller of its {@code ng-model}. */
  ViewElement element();

  /**
   * Returns the controller of the element's {@code ng-model}: to add rules, or to be a custom
   * control with {@link ModelController#setViewValue} and {@link ModelController#setRenderer}.
   *
   * @throws dev.formwork.problem.FormworkException {@code ctreq}, if the element has none
   */
  ModelController control();

  /**
   * Returns a typed place in the form's model, where state outlives the plugin.
   *
   * @param path where it is, from the top of the form: {@code cart} or {@code checkout.step}
   * @param initial what to put there if there is nothing yet
   */
  <T> ModelValue<T> model(String path, Class<T> type, T initial);

  /**
   * Returns the object at this place in the form's model, which is made if need be. Hold it in a
   * public field, and what the template binds to {@code vm.order.city} outlives the plugin.
   */
  default ModelObject model(String path) {
    return model(path, ModelObject.class, new ModelObject()).get();
  }

  /**
   * Returns a stage that ends as {@code work} does, but on the form's queue and inside a digest, so
   * what is chained to it may change the model. It never ends if the scope has gone by then.
   */
  <T extends @Nullable Object> CompletionStage<T> await(CompletionStage<T> work);

  /**
   * Links one more directive, as if the template had written this attribute: a rule, a plugin's
   * directive, or one of AngularJS's such as {@code ng-disabled}. It stays for as long as the
   * element; adding it again only sets the attribute. One that shapes the element ({@code ng-if},
   * {@code ng-repeat}, {@code ng-model}) is refused.
   */
  void addDirective(String name, String value);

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
