package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code text | lowercase}. Anything but text passes unchanged. */
final class LowercaseFilter implements Filter {
  @Override
  public String name() {
    return "lowercase";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    return input instanceof String text ? text.toLowerCase(Locale.ROOT) : input;
  }
}
