package dev.formwork.expression;

import dev.formwork.plugin.Plugin;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What stands after a bar: {@code price | currency:'€'}.
 *
 * <pre>{@code
 * Filter shout = Filter.of("shout", (input, arguments) -> Values.display(input) + "!");
 * }</pre>
 *
 * <p>One filter serves all open forms, from many threads. It is run again only when its input, its
 * arguments, the locale or the zone have changed, unless it says that it is {@linkplain #isStateful
 * stateful}.
 */
@ConsumerType
public interface Filter extends Plugin {
  /**
   * Returns the filtered value, which may be any value that {@link dev.formwork.value.Values#adopt}
   * takes.
   *
   * @param input the model value before the bar
   * @param arguments the model values after the colons
   */
  @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment);

  /** Says whether the same input can give another result later, as with "3 minutes ago". */
  default boolean isStateful() {
    return false;
  }

  /** Says whether the result depends on other plugins, so that any swap must run it again. */
  default boolean readsPlugins() {
    return false;
  }

  /** Makes a filter from a function of its input and arguments alone. */
  static Filter of(
      String name,
      BiFunction<@Nullable Object, List<@Nullable Object>, @Nullable Object> function) {
    return new Filter() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public @Nullable Object apply(
          @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
        return function.apply(input, arguments);
      }
    };
  }
}
