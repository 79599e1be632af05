package dev.formwork.template.internal.dom;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;

/** A failure with the place in a template at which it arose. It keeps the code. */
public final class LocatedFailure extends FormworkException {
  private static final long serialVersionUID = 1L;

  private LocatedFailure(Throwable failure, Location location) {
    super(codeOf(failure), location + ": " + reasonOf(failure), failure);
  }

  /** Gives a failure a place, unless it got one further in. */
  public static LocatedFailure of(Throwable failure, Location location) {
    return failure instanceof LocatedFailure known ? known : new LocatedFailure(failure, location);
  }
}
