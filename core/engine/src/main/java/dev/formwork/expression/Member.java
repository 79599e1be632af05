package dev.formwork.expression;

import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code object.name} or, if computed, {@code object[property]}. Of nothing, it is undefined. */
record Member(Node object, Node property, boolean computed) implements Assignable {
  @Override
  public @Nullable Object evaluate(Frame frame) {
    Object owner = object.evaluate(frame);
    return owner == null || Values.isUndefined(owner) ? Undefined.VALUE : read(owner, frame);
  }

  @Override
  public @Nullable Object owner(Frame frame) {
    return object.evaluate(frame);
  }

  @Override
  public @Nullable Object ownerForWriting(Frame frame) {
    return object instanceof Assignable place
        ? place.evaluateOrCreate(frame)
        : object.evaluate(frame);
  }

  /** As in AngularJS, brackets replace any falsy value, and a dot only null and undefined. */
  @Override
  public @Nullable Object evaluateOrCreate(Frame frame) {
    Object owner = ownerForWriting(frame);
    if (owner == null || Values.isUndefined(owner)) {
      return Undefined.VALUE;
    }
    String key = key(frame);
    Object value = frame.read(owner, key);
    if (computed ? Values.isTruthy(value) : !Values.isNullish(value)) {
      return value;
    }
    frame.write(owner, key, new ModelObject());
    return frame.read(owner, key);
  }

  @Override
  public String key(Frame frame) {
    return frame.text(property.evaluate(frame));
  }

  @Override
  public @Nullable Object read(Object owner, Frame frame) {
    Object key = property.evaluate(frame);
    if (owner instanceof ModelList list && key instanceof Double index && isIndex(index)) {
      return list.element(index.intValue());
    }
    return frame.read(owner, frame.text(key));
  }

  @Override
  public List<Node> children() {
    return List.of(object, property);
  }

  private static boolean isIndex(double number) {
    return number >= 0 && number == (int) number;
  }
}
