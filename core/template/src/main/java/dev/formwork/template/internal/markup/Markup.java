package dev.formwork.template.internal.markup;

import dev.formwork.problem.Location;

/** A node as the template's author wrote it. All the forms opened from one template share it. */
public sealed interface Markup permits MarkupElement, MarkupText {
  /** Returns where it starts. */
  Location location();
}
