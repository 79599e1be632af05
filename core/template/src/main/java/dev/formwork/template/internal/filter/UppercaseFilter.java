package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code text | uppercase}. Anything but text passes unchanged. */
final class UppercaseFilter implements Filter {
  @Override
  public String name() {
    return "uppercase";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    return input instanceof String text ? text.toUpperCase(Locale.ROOT) : input;
  }
}
