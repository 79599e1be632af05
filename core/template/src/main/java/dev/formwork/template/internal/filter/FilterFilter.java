package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code items | filter:wanted:comparator:anyKey}. It keeps the items that pass a function, or that
 * match a text or an example object as {@link ItemMatcher} describes.
 */
final class FilterFilter implements Filter {
  @Override
  public String name() {
    return "filter";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    if (Values.isNullish(input)) {
      return input;
    }
    List<@Nullable Object> items = ArrayLike.require(input, name(), environment.zone());
    Object wanted = ModelFunction.argument(arguments, 0);
    if (Values.isUndefined(wanted)) {
      return input;
    }
    Object anyKey = ModelFunction.argument(arguments, 2);
    ItemMatcher matcher =
        new ItemMatcher(
            ModelFunction.argument(arguments, 1),
            Values.isTruthy(anyKey) ? Values.toText(anyKey) : "$",
            environment.zone());
    ModelList kept = new ModelList();
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      boolean passes =
          wanted instanceof ModelFunction
              ? Values.isTruthy(
                  Values.call(
                      wanted,
                      Undefined.VALUE,
                      Arrays.asList(item, (double) i, input),
                      environment.zone()))
              : matcher.matches(item, wanted);
      if (passes) {
        kept.add(item);
      }
    }
    return kept;
  }
}
