package dev.formwork.template.internal.markup;

import dev.formwork.problem.Location;

/**
 * Text in a template.
 *
 * @param text the text, with character references resolved
 * @param location where it starts
 */
public record MarkupText(String text, Location location) implements Markup {
  /** Says whether this stands for a comment, which shows nothing but is content to a component. */
  public boolean isComment() {
    return text.isEmpty();
  }
}
