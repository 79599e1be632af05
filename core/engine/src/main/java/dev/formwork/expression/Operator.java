package dev.formwork.expression;

import dev.formwork.value.ModelDate;
import dev.formwork.value.Values;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operators with two operands, and JavaScript's rules for mixing kinds of value in them. */
enum Operator {
  OR("||", 1),
  AND("&&", 2),
  EQUAL("==", 3),
  NOT_EQUAL("!=", 3),
  IDENTICAL("===", 3),
  NOT_IDENTICAL("!==", 3),
  LESS("<", 4),
  GREATER(">", 4),
  AT_MOST("<=", 4),
  AT_LEAST(">=", 4),
  PLUS("+", 5),
  MINUS("-", 5),
  TIMES("*", 6),
  DIVIDED("/", 6),
  REMAINDER("%", 6);

  private static final Map<String, Operator> BY_SYMBOL =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(o -> o.symbol, o -> o));

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  static @Nullable Operator of(Token token) {
    return BY_SYMBOL.get(token.text());
  }

  int precedence() {
    return precedence;
  }

  boolean isLogical() {
    return this == OR || this == AND;
  }

  @Nullable Object apply(@Nullable Object a, @Nullable Object b, Frame frame) {
    return switch (this) {
      case OR -> Values.isTruthy(a) ? a : b;
      case AND -> Values.isTruthy(a) ? b : a;
      case EQUAL -> equal(a, b, frame);
      case NOT_EQUAL -> !equal(a, b, frame);
      case IDENTICAL -> identical(a, b);
      case NOT_IDENTICAL -> !identical(a, b);
      case LESS -> compare(a, b) < 0;
      case GREATER -> compare(a, b) > 0;
      case AT_MOST -> compare(a, b) <= 0;
      case AT_LEAST -> compare(a, b) >= 0;
      case PLUS -> plus(a, b, frame);
      case MINUS -> numberOrZero(a) - numberOrZero(b);
      case TIMES -> Values.toNumber(a) * Values.toNumber(b);
      case DIVIDED -> Values.toNumber(a) / Values.toNumber(b);
      case REMAINDER -> Values.toNumber(a) % Values.toNumber(b);
    };
  }

  /** Plus and minus, unlike JavaScript's, forgive an undefined operand. */
  static double numberOrZero(@Nullable Object value) {
    return Values.isUndefined(value) ? 0 : Values.toNumber(value);
  }

  private static @Nullable Object plus(@Nullable Object a, @Nullable Object b, Frame frame) {
    if (Values.isUndefined(a)) {
      return b;
    }
    if (Values.isUndefined(b)) {
      return a;
    }
    if (isNumeric(a) && isNumeric(b)) {
      return Values.toNumber(a) + Values.toNumber(b);
    }
    return Values.append(new StringBuilder(frame.text(a)), frame.text(b)).toString();
  }

  private static boolean identical(@Nullable Object a, @Nullable Object b) {
    return Values.same(a, b) && !(a instanceof Double number && number.isNaN());
  }

  private static boolean equal(@Nullable Object a, @Nullable Object b, Frame frame) {
    if (Values.isNullish(a) || Values.isNullish(b)) {
      return Values.isNullish(a) && Values.isNullish(b);
    }
    if (!isNumeric(a) && !isNumeric(b)) {
      return (a instanceof String || b instanceof String)
          ? frame.text(a).equals(frame.text(b))
          : Values.same(a, b);
    }
    return !(a instanceof ModelDate || b instanceof ModelDate)
        && Values.toNumber(a) == Values.toNumber(b);
  }

  /** Returns the sign of the difference, or NaN if the two have no order. */
  private static double compare(@Nullable Object a, @Nullable Object b) {
    Object left = Values.toPrimitive(a);
    Object right = Values.toPrimitive(b);
    if (left instanceof String x && right instanceof String y) {
      return x.compareTo(y);
    }
    double x = Values.toNumber(left);
    double y = Values.toNumber(right);
    return x == y ? 0 : x - y;
  }

  private static boolean isNumeric(@Nullable Object value) {
    return value instanceof Double || value instanceof Boolean || value == null;
  }
}
