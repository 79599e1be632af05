package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Expression;
import dev.formwork.expression.Filter;
import dev.formwork.message.MessagePattern;
import dev.formwork.message.Messages;
import dev.formwork.problem.FormworkException;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code key | translate:values}: the providers' text for a key, or else the key itself. */
public final class TranslateFilter implements Filter {
  @Override
  public String name() {
    return "translate";
  }

  @Override
  public boolean readsPlugins() {
    return true;
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    if (!(input instanceof String || input instanceof Number)) {
      return input;
    }
    Object values = arguments.isEmpty() ? null : arguments.get(0);
    return Messages.pattern(
            environment.plugins(), Values.toText(input).strip(), environment.locale())
        .<Object>map(
            pattern -> fill(pattern, parametersOf(values, environment.zone()), environment))
        .orElse(input);
  }

  /** Fills a text in. Its expressions see the parameters and the filters, but not the scope. */
  public static String fill(
      MessagePattern pattern, Map<String, Object> parameters, Environment environment) {
    Environment inner = new Parameters(parameters, environment);
    return pattern.format(
        parameters,
        environment.locale(),
        environment.zone(),
        source -> Values.display(Expression.parse(source).evaluate(inner)));
  }

  /** Returns the properties of an object. Text may spell one out, but only with constants. */
  public static Map<String, Object> parametersOf(@Nullable Object values, ZoneId zone) {
    Object object = values instanceof String text ? fromLiteral(text) : values;
    Map<String, Object> parameters = new HashMap<>();
    if (Values.isObject(object)) {
      for (String key : Values.keys(object)) {
        parameters.put(key, Objects.requireNonNullElse(Values.property(object, key, zone), ""));
      }
    }
    return parameters;
  }

  private static @Nullable Object fromLiteral(String text) {
    try {
      Expression literal = Expression.parse(text);
      boolean inert = literal.isLiteral() && literal.isConstant() && literal.filters().isEmpty();
      return inert ? literal.evaluate(new Parameters(Map.of(), null)) : null;
    } catch (FormworkException notAnObject) {
      return null;
    }
  }

  private record Parameters(Map<String, Object> values, @Nullable Environment outer)
      implements Environment {
    @Override
    public Object property(String name) {
      return values.getOrDefault(name, Undefined.VALUE);
    }

    @Override
    public @Nullable Filter filter(String name) {
      // Without translate itself, no text can refer to itself for ever.
      return outer == null || name.equals("translate") ? null : outer.filter(name);
    }

    @Override
    public Locale locale() {
      return outer == null ? Locale.ROOT : outer.locale();
    }

    @Override
    public ZoneId zone() {
      return outer == null ? ZoneOffset.UTC : outer.zone();
    }
  }
}
