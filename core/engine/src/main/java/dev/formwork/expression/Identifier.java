package dev.formwork.expression;

import dev.formwork.value.ModelObject;
import dev.formwork.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A bare name: a local if there is one, and otherwise a property of the environment. */
record Identifier(String name, int offset) implements Assignable {
  @Override
  public @Nullable Object evaluate(Frame frame) {
    Map<String, ? extends @Nullable Object> locals = frame.locals();
    return Values.adopt(
        locals != null && locals.containsKey(name)
            ? locals.get(name)
            : frame.environment().property(name));
  }

  @Override
  public Object owner(Frame frame) {
    Map<String, ? extends @Nullable Object> locals = frame.locals();
    return locals != null && locals.containsKey(name) ? locals : frame.environment();
  }

  @Override
  public Object ownerForWriting(Frame frame) {
    return owner(frame);
  }

  @Override
  public @Nullable Object evaluateOrCreate(Frame frame) {
    Object value = evaluate(frame);
    if (Values.isNullish(value) && owner(frame) instanceof Environment environment) {
      environment.setProperty(name, new ModelObject());
      return evaluate(frame);
    }
    return value;
  }

  @Override
  public String key(Frame frame) {
    return name;
  }

  @Override
  public @Nullable Object read(Object owner, Frame frame) {
    return evaluate(frame);
  }
}
