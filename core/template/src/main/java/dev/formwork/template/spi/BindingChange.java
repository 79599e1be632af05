package dev.formwork.template.spi;

import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The new value of one of a component's bindings. Expressions read it as in AngularJS.
 *
 * @param previousValue what the binding was; undefined for the first change
 * @param currentValue what it is now
 * @param isFirstChange whether this is its first value
 */
public record BindingChange(
    @Nullable Object previousValue, @Nullable Object currentValue, boolean isFirstChange)
    implements Exposed {

  @Override
  public @Nullable Object property(String name) {
    return switch (name) {
      case "previousValue" -> isFirstChange ? new ModelObject() : previousValue;
      case "currentValue" -> currentValue;
      case "isFirstChange" -> ModelFunction.tracked((self, arguments) -> isFirstChange);
      default -> Undefined.VALUE;
    };
  }

  @Override
  public List<String> propertyNames() {
    return List.of("previousValue", "currentValue");
  }
}
