package dev.formwork.check;

import dev.formwork.problem.Location;
import java.util.List;

/**
 * Something that templates use and nothing provides: an item on the list of what is left to port.
 *
 * @param kind what sort of thing it is
 * @param name its name; a function's starts with that of its controller, where that is known
 * @param uses the places that use it, in reading order
 */
public record Need(Kind kind, String name, List<Location> uses) {
  /** The sorts of things that a template can lack. A later release may add more. */
  public enum Kind {
    /** What {@code ng-controller} names. */
    CONTROLLER,
    /** What an expression calls. */
    FUNCTION,
    /** What an expression pipes a value through. */
    FILTER,
    /** An element that is not HTML's. */
    COMPONENT,
    /** An attribute that is not HTML's, and so a directive or, on a control, perhaps a rule. */
    ATTRIBUTE,
    /** A name that is known to be a rule's. */
    RULE,
    /** A template that is included by name. */
    INCLUDE
  }

  /** Copies the uses. */
  public Need {
    uses = List.copyOf(uses);
  }
}
