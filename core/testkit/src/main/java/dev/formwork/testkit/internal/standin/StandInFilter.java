package dev.formwork.testkit.internal.standin;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A filter that is an expression over {@code $value} and {@code $args}, and sees no scope. */
record StandInFilter(String name, Expression body) implements Filter {
  static StandInFilter read(String name, Entry definition) {
    return new StandInFilter(name, definition.expression());
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment caller) {
    return body.evaluate(new Call(input, new ModelList(arguments), caller));
  }

  private record Call(@Nullable Object input, ModelList arguments, Environment caller)
      implements Environment {
    @Override
    public @Nullable Object property(String name) {
      return switch (name) {
        case "$value" -> input;
        case "$args" -> arguments;
        default -> Undefined.VALUE;
      };
    }

    @Override
    public @Nullable Filter filter(String name) {
      return caller.filter(name);
    }

    @Override
    public Locale locale() {
      return caller.locale();
    }

    @Override
    public ZoneId zone() {
      return caller.zone();
    }
  }
}
