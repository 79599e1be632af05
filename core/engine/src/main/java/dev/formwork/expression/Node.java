package dev.formwork.expression;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.value.ModelList;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of an expression. Nodes are immutable, and evaluate to model values. */
sealed interface Node
    permits Assignable,
        FunctionCall,
        FilterCall,
        Node.Literal,
        Node.Context,
        Node.Input,
        Node.ArrayLiteral,
        Node.ObjectLiteral,
        Node.Unary,
        Node.Binary,
        Node.Logical,
        Node.Conditional,
        Node.Assignment,
        Node.Statements {

  @Nullable Object evaluate(Frame frame);

  /** Returns the nodes directly below this one, in the order in which they are written. */
  default List<Node> children() {
    return List.of();
  }

  /** Says whether this node or any below it passes {@code test}. */
  default boolean contains(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether the value never changes, given which filters can be trusted not to. */
  default boolean isConstant(Predicate<String> isPureFilter) {
    return !contains(
        node ->
            node instanceof Identifier
                || node instanceof Context
                || node instanceof FunctionCall
                || (node instanceof FilterCall call && !isPureFilter.test(call.name())));
  }

  /** A number, string or keyword. */
  record Literal(@Nullable Object value) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      return value;
    }
  }

  /** The words {@code this} and {@code $locals}. */
  enum Context implements Node {
    THIS,
    LOCALS;

    @Override
    public Object evaluate(Frame frame) {
      return this == THIS
          ? frame.environment()
          : Objects.requireNonNullElse(frame.locals(), Undefined.VALUE);
    }
  }

  /** Stands for a part that a watcher has already evaluated. */
  record Input(int index) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      return frame.inputs().get(index);
    }
  }

  /** {@code [a, b]}. */
  record ArrayLiteral(List<Node> children) implements Node {
    @Override
    public Object evaluate(Frame frame) {
      return new ModelList(frame.evaluateAll(children));
    }
  }

  /** One entry of an object literal. */
  record Property(Node key, Node value) {}

  /** <code>{a: 1, [b]: 2, c}</code>. */
  record ObjectLiteral(List<Property> properties) implements Node {
    @Override
    public Object evaluate(Frame frame) {
      ModelObject object = new ModelObject();
      for (Property property : properties) {
        object.put(frame.text(property.key().evaluate(frame)), property.value().evaluate(frame));
      }
      return object;
    }

    @Override
    public List<Node> children() {
      return properties.stream().flatMap(p -> Stream.of(p.key(), p.value())).toList();
    }
  }

  /** {@code +a}, {@code -a} or {@code !a}. */
  record Unary(char sign, Node operand) implements Node {
    @Override
    public Object evaluate(Frame frame) {
      Object value = operand.evaluate(frame);
      return switch (sign) {
        case '!' -> !Values.isTruthy(value);
        case '-' -> -Operator.numberOrZero(value);
        default -> Operator.numberOrZero(value);
      };
    }

    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  /** An operator that always evaluates both sides. */
  record Binary(Operator operator, Node left, Node right) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      return operator.apply(left.evaluate(frame), right.evaluate(frame), frame);
    }

    @Override
    public List<Node> children() {
      return List.of(left, right);
    }
  }

  /** {@code a && b} or {@code a || b}. */
  record Logical(boolean isAnd, Node left, Node right) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      Object first = left.evaluate(frame);
      return Values.isTruthy(first) == isAnd ? right.evaluate(frame) : first;
    }

    @Override
    public List<Node> children() {
      return List.of(left, right);
    }
  }

  /** {@code test ? a : b}. */
  record Conditional(Node test, Node whenTrue, Node whenFalse) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      return (Values.isTruthy(test.evaluate(frame)) ? whenTrue : whenFalse).evaluate(frame);
    }

    @Override
    public List<Node> children() {
      return List.of(test, whenTrue, whenFalse);
    }
  }

  /** {@code place = value}. Where no owner can be made, as in {@code nothing().a = 1}, it idles. */
  record Assignment(Assignable place, Node value) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      Object owner = place.ownerForWriting(frame);
      if (owner == null || Values.isUndefined(owner)) {
        return Undefined.VALUE;
      }

      String key = place.key(frame);
      Object assigned = value.evaluate(frame);
      frame.write(owner, key, assigned);
      if (Tracking.isActive()) {
        Values.property(
            owner, key); // A watcher that assigns does so again when others write there.
      }
      return assigned;
    }

    @Override
    public List<Node> children() {
      return List.of(place, value);
    }
  }

  /** {@code a; b; c}, or the empty expression. */
  record Statements(List<Node> children) implements Node {
    @Override
    public @Nullable Object evaluate(Frame frame) {
      Object last = Undefined.VALUE;
      for (Node statement : children) {
        last = statement.evaluate(frame);
      }
      return last;
    }
  }
}
