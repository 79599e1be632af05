package dev.formwork.rule;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Registration;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A declaration with one more attribute, which a directive has set on the field. */
record ExtendedDeclaration(Declaration written, String added) implements Declaration {
  @Override
  public String type() {
    return written.type();
  }

  @Override
  public Collection<String> attributeNames() {
    return Stream.concat(written.attributeNames().stream(), Stream.of(added)).distinct().toList();
  }

  @Override
  public @Nullable Object attribute(String name) {
    return written.attribute(name);
  }

  @Override
  public Registration observe(String name, Consumer<@Nullable Object> listener) {
    return written.observe(name, listener);
  }

  @Override
  public Expression expression(String name) {
    return written.expression(name);
  }

  @Override
  public boolean isLenient() {
    return written.isLenient();
  }

  @Override
  public @Nullable Object parse(String text) {
    return written.parse(text);
  }
}
