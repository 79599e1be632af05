package dev.formwork.expression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * An expression cut into inputs and a body, so that a watcher can keep its last result.
 *
 * <p>{@code {total: a.b, label: c | uppercase}} makes a new object whenever it is evaluated, so a
 * watcher of it would never settle. But literals, operators and stateless filters are functions of
 * the parts below them, here {@code a.b} and {@code c}. Those are the inputs; while they stay the
 * same, the body need not be evaluated.
 *
 * <p>What "the same" means for an object depends on who uses it. A literal only holds it, so its
 * identity is enough. A filter or {@code +} may look inside, so it counts as changed every time.
 */
final class WatchPlan {
  private final Predicate<String> isPureFilter;
  private final List<Node> inputs = new ArrayList<>();
  private final BitSet heldOnly = new BitSet();
  private final Node body;

  WatchPlan(Node root, Predicate<String> isPureFilter) {
    this.isPureFilter = isPureFilter;
    this.body = cut(root, true);
  }

  /** Says whether evaluating the root twice could give two objects where one is wanted. */
  static boolean isWorthMaking(Node root) {
    boolean isCut =
        root instanceof FilterCall
            || root instanceof Node.ArrayLiteral
            || root instanceof Node.ObjectLiteral
            || root instanceof Node.Binary
            || root instanceof Node.Unary;
    return (isCut || root.isConstant(filter -> true))
        && root.contains(
            node ->
                node instanceof FilterCall
                    || node instanceof Node.ArrayLiteral
                    || node instanceof Node.ObjectLiteral);
  }

  List<Node> inputs() {
    return inputs;
  }

  boolean isHeldOnly(int input) {
    return heldOnly.get(input);
  }

  Node body() {
    return body;
  }

  private Node cut(Node node, boolean held) {
    if (node instanceof Node.Context || node.isConstant(isPureFilter)) {
      return node;
    }
    if (node instanceof Node.Unary unary) {
      return new Node.Unary(unary.sign(), cut(unary.operand(), true));
    }
    if (node instanceof Node.Binary binary) {
      boolean opaque = binary.operator() != Operator.PLUS;
      return new Node.Binary(
          binary.operator(), cut(binary.left(), opaque), cut(binary.right(), opaque));
    }
    if (node instanceof Node.ArrayLiteral array) {
      return new Node.ArrayLiteral(cutAll(array.children(), held));
    }
    if (node instanceof Node.ObjectLiteral object) {
      return new Node.ObjectLiteral(
          object.properties().stream()
              .map(p -> new Node.Property(cut(p.key(), false), cut(p.value(), held)))
              .toList());
    }
    if (node instanceof FilterCall call && isPureFilter.test(call.name())) {
      Node input = cut(call.input(), false);
      return new FilterCall(call.name(), input, cutAll(call.arguments(), false), call.offset());
    }
    return input(node, held);
  }

  private List<Node> cutAll(List<Node> nodes, boolean held) {
    return nodes.stream().map(node -> cut(node, held)).toList();
  }

  /** AngularJS does not trust the identity of what a call or a computed member gives. */
  private Node input(Node node, boolean held) {
    boolean distrusted =
        node instanceof FunctionCall
            || node instanceof FilterCall
            || (node instanceof Member member && member.computed());
    heldOnly.set(inputs.size(), held && !distrusted);
    inputs.add(node);
    return new Node.Input(inputs.size() - 1);
  }
}
