package dev.formwork.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Who may use a form, as its {@code fw-roles} attributes say.
 *
 * @param demands the roles of each attribute. A visitor needs one role from each, so an attribute
 *     that names none admits nobody.
 */
public record Restriction(List<Set<String>> demands) {
  /** Admits everybody. */
  public static final Restriction NONE = new Restriction(List.of());

  /** The role that everybody has who is signed in. */
  public static final String ANY_USER = "*";

  /** Copies the demands. */
  public Restriction {
    demands = demands.stream().map(Set::copyOf).toList();
  }

  /** Whether this visitor may see, open and submit the form. */
  public boolean admits(Visitor visitor) {
    return demands.stream()
        .allMatch(
            roles ->
                visitor.user() != null
                    && (roles.contains(ANY_USER) || !Collections.disjoint(roles, visitor.roles())));
  }
}
