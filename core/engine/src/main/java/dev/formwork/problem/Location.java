package dev.formwork.problem;

import java.io.Serializable;

/**
 * A place in a file, written as {@code checkout.html:14:9}.
 *
 * @param file the file's name, as its author knows it
 * @param line the line, counted from 1
 * @param column the column, counted from 1
 */
public record Location(String file, int line, int column) implements Serializable {

  /** Returns the place reached by starting here and reading {@code text}. */
  public Location after(CharSequence text) {
    int endLine = line;
    int endColumn = column;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n') {
        endLine++;
        endColumn = 1;
      } else {
        endColumn++;
      }
    }
    return new Location(file, endLine, endColumn);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
