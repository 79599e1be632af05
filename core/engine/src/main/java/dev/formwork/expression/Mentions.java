package dev.formwork.expression;

import java.util.ArrayList;
import java.util.List;

/** Lists the filters, functions and paths that an expression names. */
final class Mentions {
  private final List<Expression.Mention> filters = new ArrayList<>();
  private final List<Expression.Mention> calls = new ArrayList<>();
  private final List<Expression.Mention> paths = new ArrayList<>();

  Mentions(Node root) {
    visit(root);
  }

  List<Expression.Mention> filters() {
    return List.copyOf(filters);
  }

  List<Expression.Mention> calls() {
    return List.copyOf(calls);
  }

  List<Expression.Mention> paths() {
    return List.copyOf(paths);
  }

  /** Returns a path like {@code rows[].name}; a start that has no name is {@code (…)}. */
  static String nameOf(Node node) {
    if (node instanceof Member member) {
      return nameOf(member.object())
          + (member.property() instanceof Node.Literal key && key.value() instanceof String name
              ? "." + name
              : "[]");
    }
    return node instanceof Identifier identifier ? identifier.name() : "(…)";
  }

  private void visit(Node node) {
    if (node instanceof FilterCall call) {
      visit(call.input());
      filters.add(new Expression.Mention(call.name(), call.offset()));
      call.arguments().forEach(this::visit);
    } else if (node instanceof FunctionCall call && call.callee() instanceof Assignable callee) {
      note(calls, callee);
      callee.children().forEach(this::visit);
      call.arguments().forEach(this::visit);
    } else if (node instanceof Assignable place) {
      note(paths, place);
      visitInside(place);
    } else {
      node.children().forEach(this::visit);
    }
  }

  /** Visits the computed keys of a path, and its start unless that is a name. */
  private void visitInside(Node node) {
    if (node instanceof Member member) {
      visitInside(member.object());
      visit(member.property());
    } else if (!(node instanceof Identifier)) {
      visit(node);
    }
  }

  private static void note(List<Expression.Mention> mentions, Assignable place) {
    Node start = place;
    while (start instanceof Member member) {
      start = member.object();
    }
    if (start instanceof Identifier identifier) {
      mentions.add(new Expression.Mention(nameOf(place), identifier.offset()));
    }
  }
}
