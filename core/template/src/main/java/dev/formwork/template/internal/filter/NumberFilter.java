package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelFunction;
import java.text.NumberFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code value | number:decimals}. It groups digits and shows up to three decimals by default. */
final class NumberFilter implements Filter {
  private final NumberFormats formats = new NumberFormats(NumberFormat::getNumberInstance);

  @Override
  public String name() {
    return "number";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    return Decimals.format(
        input, ModelFunction.argument(arguments, 0), formats.copyFor(environment.locale()));
  }
}
