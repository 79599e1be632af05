package dev.formwork.template.internal.markup;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;

/** Says that HTML is past one of {@link MarkupParser}'s limits, and where. */
public final class OversizedMarkupException extends FormworkException {
  private static final long serialVersionUID = 1L;

  private final transient Location location;

  OversizedMarkupException(String reason, Location location) {
    super("limit", reason);
    this.location = location;
  }

  /** Returns the place at which the limit was passed. */
  public Location location() {
    return location;
  }
}
