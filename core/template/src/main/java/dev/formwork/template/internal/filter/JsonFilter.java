package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.Json;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value | json:spaces}. It indents by two spaces unless told otherwise. */
final class JsonFilter implements Filter {
  private static final int DEFAULT_INDENT = 2;

  @Override
  public String name() {
    return "json";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    if (Values.isUndefined(input) || input instanceof ModelFunction) {
      return Undefined.VALUE;
    }
    Object spacing = ModelFunction.argument(arguments, 0);
    if (spacing instanceof Double spaces) {
      return Json.write(input, spaces.intValue());
    }
    return Json.write(
        input, Values.isUndefined(spacing) || Values.isTruthy(spacing) ? DEFAULT_INDENT : 0);
  }
}
