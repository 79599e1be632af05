package dev.formwork.expression;

import dev.formwork.annotation.Internal;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Text with expressions in double braces, parsed once and shared like an {@link Expression}.
 *
 * <pre>{@code
 * Interpolation.parse("Hello, {{guest.name}}!").evaluate(scope);  // "Hello, Zoë!"
 * }</pre>
 *
 * <p>An expression ends at the first pair of closing braces, even inside a string. Opening braces
 * that are never closed are plain text, and so are braces that each have a backslash before them.
 */
public final class Interpolation {
  private static final String OPEN = "{{";
  private static final String CLOSE = "}}";

  private final String text;
  private final List<String> literals;
  private final List<Expression> expressions;
  private final List<Integer> offsets;

  private Interpolation(
      String text, List<String> literals, List<Expression> expressions, List<Integer> offsets) {
    this.text = text;
    this.literals = List.copyOf(literals);
    this.expressions = List.copyOf(expressions);
    this.offsets = List.copyOf(offsets);
  }

  /**
   * Parses a text.
   *
   * @throws ExpressionException for the first malformed expression, with an offset into {@code
   *     text}
   */
  public static Interpolation parse(String text) {
    List<String> literals = new ArrayList<>();
    List<Expression> expressions = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    int position = 0;
    for (int open = text.indexOf(OPEN); open >= 0; open = text.indexOf(OPEN, position)) {
      int start = open + OPEN.length();
      int close = text.indexOf(CLOSE, start);
      if (close < 0) {
        break;
      }
      try {
        expressions.add(Expression.parse(text.substring(start, close)));
      } catch (ExpressionException fault) {
        throw fault.within(start);
      }
      literals.add(unescape(text.substring(position, open)));
      offsets.add(start);
      position = close + CLOSE.length();
    }
    literals.add(unescape(text.substring(position)));
    return new Interpolation(text, literals, expressions, offsets);
  }

  /** Returns the text that was parsed. */
  public String text() {
    return text;
  }

  /** Says whether there is anything to evaluate. */
  public boolean hasExpressions() {
    return !expressions.isEmpty();
  }

  /** Returns the expressions in order. */
  public List<Expression> expressions() {
    return expressions;
  }

  /** Returns the plain text before each expression and after the last; any may be empty. */
  public List<String> literals() {
    return literals;
  }

  /** Returns where each expression begins in the text, just after its braces. */
  @Internal
  public List<Integer> offsets() {
    return offsets;
  }

  /** Returns the text with the expressions' present values. */
  public String evaluate(Environment environment) {
    return join(values(environment));
  }

  /** Returns the text as {@link #evaluate} does, or undefined if any expression is undefined. */
  @Internal
  public Object evaluateAllOrNothing(Environment environment) {
    List<@Nullable Object> values = values(environment);
    return values.contains(Undefined.VALUE) ? Undefined.VALUE : join(values);
  }

  /**
   * Returns the text with {@code values}, one for each expression, {@linkplain Values#display
   * shown}.
   */
  public String join(List<? extends @Nullable Object> values) {
    StringBuilder joined = new StringBuilder(literals.get(0));
    for (int i = 0; i < expressions.size(); i++) {
      Values.append(joined, Values.display(values.get(i))).append(literals.get(i + 1));
    }
    return joined.toString();
  }

  @Override
  public String toString() {
    return text;
  }

  private List<@Nullable Object> values(Environment environment) {
    List<@Nullable Object> values = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      values.add(expression.evaluate(environment));
    }
    return values;
  }

  private static String unescape(String literal) {
    return literal.replace("\\{\\{", OPEN).replace("\\}\\}", CLOSE);
  }
}
