package dev.formwork.expression;

import dev.formwork.problem.FormworkException;
import java.util.Optional;

/**
 * Says why and where an expression cannot be used.
 *
 * <table>
 *   <caption>Codes</caption>
 *   <tr><td>{@code lexerr}<td>a stray character, an unclosed string, a malformed number or escape
 *   <tr><td>{@code syntax}<td>a token in the wrong place, or nesting past the limit
 *   <tr><td>{@code ueoe}<td>the expression ends too soon
 *   <tr><td>{@code lval}<td>an assignment to something that cannot hold a value
 *   <tr><td>{@code unpr}<td>a filter that nobody offers
 *   <tr><td>{@code nonassign}<td>{@link Expression#assign} on an expression that names no place
 * </table>
 */
public final class ExpressionException extends FormworkException {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT_RADIUS = 60;

  private final String reason;
  private final String source;
  private final int offset;

  ExpressionException(String code, String reason, String source, int offset) {
    this(code, reason, source, offset, 0);
  }

  private ExpressionException(String code, String reason, String source, int offset, int start) {
    super(code, reason + " in [" + excerpt(source, offset) + "]");
    this.reason = reason;
    this.source = source;
    this.offset = start + offset;
  }

  /** Returns the cause, without the expression. */
  public String reason() {
    return reason;
  }

  /** Returns the place of the fault in the text that was parsed, counted from 0. */
  public int offset() {
    return offset;
  }

  /** Returns this fault for a larger text, in which the expression begins at {@code start}. */
  ExpressionException within(int start) {
    return new ExpressionException(code(), reason, source, offset, start);
  }

  private static String excerpt(String source, int offset) {
    int from = Math.max(0, offset - EXCERPT_RADIUS);
    int to = Math.min(source.length(), offset + EXCERPT_RADIUS);
    String part = source.substring(from, to).strip().replaceAll("\\s*\\R\\s*", " ");
    return (from > 0 ? "…" : "") + part + (to < source.length() ? "…" : "");
  }

  /** Returns the name of the filter that nobody offers, if that is what is wrong. */
  public Optional<String> missingFilter() {
    return code().equals("unpr")
        ? Optional.of(source.substring(offset).split("[^\\p{javaJavaIdentifierPart}]", 2)[0])
        : Optional.empty();
  }
}
