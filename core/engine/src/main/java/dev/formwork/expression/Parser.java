package dev.formwork.expression;

import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Builds the tree of an expression, by recursive descent and, for operators, precedence climbing.
 *
 * <pre>
 * program    = [chain] {";" [chain]}
 * chain      = expression {"|" name {":" expression}}
 * expression = operation ["?" expression ":" expression] ["=" expression]
 * operation  = unary {operator unary}
 * unary      = {"+" | "-" | "!"} primary {"." name | "[" expression "]" | "(" [chain {"," chain}] ")"}
 * primary    = name | constant | "(" chain ")" | array | object
 * </pre>
 */
final class Parser {
  /** Brackets and the like may nest this deep, which keeps the parser off the end of the stack. */
  private static final int MAX_NESTING = 100;

  /** Does the same for all that walks the tree, which long chains like a+b+c+… make tall. */
  private static final int MAX_HEIGHT = 500;

  /** Bounds the tokens that are held at once. */
  private static final int MAX_LENGTH = 1_000_000;

  private final String source;
  private final List<Token> tokens;
  private int next;
  private int nesting;

  Parser(String source, int start, int end) {
    if (end - start > MAX_LENGTH) {
      String reason = "longer than " + MAX_LENGTH + " characters";
      throw new ExpressionException("syntax", reason, source, start);
    }
    this.source = source;
    this.tokens = new Lexer(source, start, end).tokens();
  }

  Node program() {
    List<Node> statements = new ArrayList<>();
    do {
      if (!atEnd() && !peek().is(";")) {
        statements.add(chain());
      }
    } while (accept(";"));
    if (!atEnd()) {
      throw fault("syntax", "unexpected " + quote(peek()), peek());
    }
    Node root = statements.size() == 1 ? statements.get(0) : new Node.Statements(statements);
    checkHeight(root);
    return root;
  }

  private void checkHeight(Node root) {
    List<Node> level = List.of(root);
    for (int height = 1; !level.isEmpty(); height++) {
      if (height > MAX_HEIGHT) {
        throw fault("syntax", "more than " + MAX_HEIGHT + " operations in a chain", tokens.get(0));
      }
      List<Node> below = new ArrayList<>();
      level.forEach(node -> below.addAll(node.children()));
      level = below;
    }
  }

  private Node chain() {
    Node node = expression();
    while (accept("|")) {
      Token name = name("the name of a filter");
      List<Node> arguments = new ArrayList<>();
      while (accept(":")) {
        arguments.add(expression());
      }
      node = new FilterCall(name.text(), node, List.copyOf(arguments), name.offset());
    }
    return node;
  }

  private Node expression() {
    descend();
    Node node = operation(0);
    if (accept("?")) {
      Node whenTrue = expression();
      require(":");
      node = new Node.Conditional(node, whenTrue, expression());
    }
    Token sign = peek();
    if (accept("=")) {
      if (!(node instanceof Assignable place)) {
        throw fault("lval", "only a name or a property can be assigned to", sign);
      }
      node = new Node.Assignment(place, expression());
    }
    nesting--;
    return node;
  }

  private Node operation(int weakest) {
    Node node = unary();
    Operator operator = Operator.of(peek());
    while (operator != null && operator.precedence() >= weakest) {
      next++;
      Node right = operation(operator.precedence() + 1);
      node =
          operator.isLogical()
              ? new Node.Logical(operator == Operator.AND, node, right)
              : new Node.Binary(operator, node, right);
      operator = Operator.of(peek());
    }
    return node;
  }

  private Node unary() {
    Token sign = peek();
    if (accept("+") || accept("-") || accept("!")) {
      descend();
      Node node = new Node.Unary(sign.text().charAt(0), unary());
      nesting--;
      return node;
    }
    return suffixes(primary());
  }

  private Node suffixes(Node primary) {
    Node node = primary;
    while (true) {
      if (accept(".")) {
        node = new Member(node, new Node.Literal(name("the name of a property").text()), false);
      } else if (accept("[")) {
        node = new Member(node, expression(), true);
        require("]");
      } else if (accept("(")) {
        node = new FunctionCall(node, items(this::chain, ")", false));
      } else {
        return node;
      }
    }
  }

  private Node primary() {
    if (accept("(")) {
      Node node = chain();
      require(")");
      return node;
    }
    if (accept("[")) {
      return new Node.ArrayLiteral(items(this::expression, "]", true));
    }
    if (accept("{")) {
      return new Node.ObjectLiteral(items(this::property, "}", true));
    }
    return peek().kind() == Token.Kind.CONSTANT ? constant() : word(name("a value"));
  }

  private static Node word(Token name) {
    return switch (name.text()) {
      case "true" -> new Node.Literal(true);
      case "false" -> new Node.Literal(false);
      case "null" -> new Node.Literal(null);
      case "undefined" -> new Node.Literal(Undefined.VALUE);
      case "this" -> Node.Context.THIS;
      case "$locals" -> Node.Context.LOCALS;
      default -> new Identifier(name.text(), name.offset());
    };
  }

  private Node constant() {
    return new Node.Literal(tokens.get(next++).value());
  }

  private Node.Property property() {
    Node key;
    if (peek().kind() == Token.Kind.CONSTANT) {
      key = constant();
    } else if (accept("[")) {
      key = expression();
      require("]");
    } else if (atEnd()) {
      throw fault("syntax", "expected a key but the expression ends", peek());
    } else {
      Token name = name("a key");
      key = new Node.Literal(name.text());
      if (!peek().is(":")) {
        return new Node.Property(key, new Identifier(name.text(), name.offset()));
      }
    }
    require(":");
    return new Node.Property(key, expression());
  }

  private <T> List<T> items(Supplier<T> item, String closing, boolean allowsTrailingComma) {
    if (atEnd()) {
      throw expected("\"" + closing + "\"");
    }
    List<T> items = new ArrayList<>();
    boolean more = !peek().is(closing);
    while (more) {
      items.add(item.get());
      more = accept(",") && !(allowsTrailingComma && peek().is(closing));
    }
    require(closing);
    return List.copyOf(items);
  }

  private void descend() {
    if (++nesting > MAX_NESTING) {
      throw fault("syntax", "nested more than " + MAX_NESTING + " levels deep", peek());
    }
  }

  private Token name(String description) {
    if (peek().kind() != Token.Kind.NAME) {
      throw expected(description);
    }
    return tokens.get(next++);
  }

  private void require(String symbol) {
    if (!accept(symbol)) {
      throw expected("\"" + symbol + "\"");
    }
  }

  private boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      next++;
    }
    return found;
  }

  private Token peek() {
    return tokens.get(next);
  }

  private boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  private ExpressionException expected(String wanted) {
    return atEnd()
        ? fault("ueoe", "expected " + wanted + " but the expression ends", peek())
        : fault("syntax", "expected " + wanted + " but found " + quote(peek()), peek());
  }

  private static String quote(Token token) {
    return Values.describe(token.text());
  }

  private ExpressionException fault(String code, String reason, Token token) {
    return new ExpressionException(code, reason, source, token.offset());
  }
}
