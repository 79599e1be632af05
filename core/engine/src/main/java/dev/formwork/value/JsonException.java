package dev.formwork.value;

import dev.formwork.problem.FormworkException;

/** Says why and where a text is not JSON. */
public final class JsonException extends FormworkException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final int line;
  private final int column;

  JsonException(String reason, int line, int column) {
    super("json", reason + " at line " + line + ", column " + column);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }

  /** Returns the cause without its place. */
  public String reason() {
    return reason;
  }

  /** Returns the line of the fault, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, counted from 1. */
  public int column() {
    return column;
  }
}
