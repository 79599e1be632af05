package dev.formwork.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A function that expressions can call.
 *
 * <pre>{@code
 * model.put("twice", (ModelFunction) (self, arguments) -> 2 * Values.toNumber(arguments.get(0)));
 * }</pre>
 *
 * <p>Nobody knows what such a function reads, so a watcher that calls it is run on every pass of
 * the digest. One that reads only its arguments and the model is cheaper as {@link #tracked}.
 */
@FunctionalInterface
@ConsumerType
public interface ModelFunction {
  /**
   * Calls the function.
   *
   * @param self JavaScript's {@code this}: the object in which the function was found
   */
  @Nullable Object call(@Nullable Object self, List<@Nullable Object> arguments);

  /** Says whether the result depends only on the arguments and on tracked state. */
  default boolean isTracked() {
    return false;
  }

  /** Vouches that {@code function} reads only its arguments and tracked state. */
  static ModelFunction tracked(ModelFunction function) {
    return new ModelFunction() {
      @Override
      public @Nullable Object call(@Nullable Object self, List<@Nullable Object> arguments) {
        return function.call(self, arguments);
      }

      @Override
      public boolean isTracked() {
        return true;
      }
    };
  }

  /** Returns an argument, or undefined if the caller left it out. */
  static @Nullable Object argument(List<? extends @Nullable Object> arguments, int index) {
    return index < arguments.size() ? arguments.get(index) : Undefined.VALUE;
  }
}
