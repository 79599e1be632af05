package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugins;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Makes an item's properties the names of an expression, as a key of {@code orderBy} needs. */
record ItemEnvironment(@Nullable Object item, Environment outer) implements Environment {

  @Nullable Object evaluate(Expression expression) {
    Object value = expression.evaluate(this);
    return value instanceof ItemEnvironment self ? self.item : value;
  }

  @Override
  public @Nullable Object property(String name) {
    Object value = Values.isTruthy(item) ? Values.property(item, name, zone()) : Undefined.VALUE;
    return value instanceof ModelFunction
        ? ModelFunction.tracked((self, arguments) -> Values.call(value, item, arguments, zone()))
        : value;
  }

  @Override
  public @Nullable Filter filter(String name) {
    return outer.filter(name);
  }

  @Override
  public Plugins plugins() {
    return outer.plugins();
  }

  @Override
  public Locale locale() {
    return outer.locale();
  }

  @Override
  public ZoneId zone() {
    return outer.zone();
  }
}
