package dev.formwork.check;

import dev.formwork.problem.Location;
import dev.formwork.template.internal.markup.MarkupAttribute;
import java.nio.CharBuffer;

/**
 * The part of a text or an attribute that holds one expression.
 *
 * @param start where {@code whole} begins in its file
 * @param offset where the expression begins in {@code whole}
 */
record Excerpt(Location start, String whole, int offset) {
  static Excerpt of(MarkupAttribute attribute, int offset) {
    return new Excerpt(attribute.valueLocation(), attribute.value(), offset);
  }

  /** Returns the place of a character of the expression. */
  Location at(int index) {
    return start.after(CharBuffer.wrap(whole, 0, Math.min(offset + index, whole.length())));
  }
}
