package dev.formwork.runtime;

import java.util.Set;

/**
 * Somebody whose identity has been proved.
 *
 * @param name owns their drafts and is recorded with their submissions, so it should never change
 * @param roles compared, case and all, with those in a form's {@code fw-roles}
 */
public record User(String name, Set<String> roles) {
  /** Copies the roles, and refuses a blank name. */
  public User {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A user's name must not be blank");
    }
    roles = Set.copyOf(roles);
  }
}
