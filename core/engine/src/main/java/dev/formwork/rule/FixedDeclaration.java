package dev.formwork.rule;

import dev.formwork.expression.Expression;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Registration;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A declaration whose attributes never change. */
final class FixedDeclaration implements Declaration {
  private final String type;
  private final Map<String, @Nullable Object> attributes = new LinkedHashMap<>();

  FixedDeclaration(String type, Map<String, ?> attributes) {
    this.type = type;
    attributes.forEach(
        (name, value) -> this.attributes.put(Names.camelCase(name), Values.fromJava(value)));
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Collection<String> attributeNames() {
    return Collections.unmodifiableSet(attributes.keySet());
  }

  @Override
  public @Nullable Object attribute(String name) {
    return attributes.getOrDefault(name, Undefined.VALUE);
  }

  @Override
  public Registration observe(String name, Consumer<@Nullable Object> listener) {
    return Registration.NONE;
  }

  @Override
  public Expression expression(String name) {
    return Expression.parse(Values.display(attribute(name)));
  }
}
