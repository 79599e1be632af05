package dev.formwork.template.internal.link;

import java.util.EnumSet;
import java.util.Set;

/**
 * Where a directive applies and when its turn comes. On one element, higher priorities come first,
 * then names in alphabetical order.
 *
 * @param name the name in camel case
 * @param priority its rank among the directives of one element
 * @param traits what else the compiler must know
 */
public record Definition(String name, int priority, Set<Trait> traits) {
  /** Something that the compiler must know about a directive. */
  public enum Trait {
    /** It can be written as an element. */
    ELEMENT,
    /** It can be written as an attribute. */
    ATTRIBUTE,
    /** It can be written as a class. */
    CLASS,
    /** Directives of lower priority are skipped, and so are those inside the element. */
    TERMINAL,
    /** The element gets a child scope. */
    CHILD_SCOPE,
    /** It can span siblings, from {@code name-start} to {@code name-end}. */
    MULTI_ELEMENT,
    /** An anchor takes the element's place, and the directive makes copies of the element. */
    TRANSCLUDES_ELEMENT,
    /** The element starts out empty, and the directive makes copies of its content. */
    TRANSCLUDES_CONTENT
  }

  /** Copies the traits. */
  public Definition {
    traits = Set.copyOf(traits);
  }

  /** Defines an attribute directive of priority 0. */
  public static Definition attribute(String name) {
    return new Definition(name, 0, Set.of(Trait.ATTRIBUTE));
  }

  /** Defines an element directive of priority 0. */
  public static Definition element(String name) {
    return new Definition(name, 0, Set.of(Trait.ELEMENT));
  }

  /** Returns this definition with another priority. */
  public Definition priority(int newPriority) {
    return new Definition(name, newPriority, traits);
  }

  /** Returns this definition with more traits. */
  public Definition with(Trait first, Trait... more) {
    Set<Trait> all = EnumSet.of(first, more);
    all.addAll(traits);
    return new Definition(name, priority, all);
  }

  /** Says whether the directive has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
