package dev.formwork.template.spi;

import java.util.function.UnaryOperator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A place in a form's model, seen as a Java type. Controllers are built again whenever their bundle
 * is swapped; what they keep here is plain data, which the next version finds as it was left.
 *
 * <pre>{@code
 * ModelValue<Cart> cart = host.model("cart", Cart.class, Cart.EMPTY); // <input ng-model="cart.note">
 * cart.update(now -> now.with(item));
 * }</pre>
 *
 * @param <T> a number, text, enum, date, record or bean, or an array of them
 */
@ProviderType
public interface ModelValue<T> {
  /** Returns what the model holds now, converted, or the initial value if it holds nothing. */
  T get();

  /** Puts a copy of this value into the model. */
  void set(T value);

  /** Replaces the value by a function of it. */
  default void update(UnaryOperator<T> change) {
    set(change.apply(get()));
  }
}
