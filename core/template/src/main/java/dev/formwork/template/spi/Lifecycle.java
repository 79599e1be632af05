package dev.formwork.template.spi;

import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The moments in a controller's life, in the order in which they first come.
 *
 * <pre>{@code
 * public final class Stars implements Lifecycle {
 *   public int max;
 *   public List<Integer> steps = List.of();
 *
 *   public void onChanges(Map<String, BindingChange> changes) {
 *     steps = IntStream.rangeClosed(1, max).boxed().toList();
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public interface Lifecycle {
  /**
   * A component's {@code <} and {@code @} bindings have their first values, or some have new ones.
   *
   * @param changes by the controller's property
   */
  default void onChanges(Map<String, BindingChange> changes) {}

  /** The bindings and the required controllers are in place. */
  default void onInit() {}

  /** The element and its content have been linked. */
  default void postLink() {}

  /** The scope is being destroyed. A parent hears of it before its children. */
  default void onDestroy() {}

  /** The hooks of a controller that also wants to look for changes by itself. */
  @ConsumerType
  interface Checking extends Lifecycle {
    /** Runs after {@link #onInit}, and then on every pass of every digest. Keep it cheap. */
    void doCheck();
  }
}
