package dev.formwork.runtime;

import dev.formwork.runtime.auth.User;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The person for whom a form is opened. Their drafts belong to the user if there is one, and else
 * to the key. With neither, a draft can be resumed by whoever knows its id.
 *
 * @param locale the language of messages, and how numbers and dates are shown
 * @param zone the time zone in which dates are read and shown
 * @param user who they are, recorded with their submissions; null when that is not known
 * @param key an opaque secret by which their browser or desktop is known again, or null
 * @param roles the user's roles
 */
public record Visitor(
    Locale locale, ZoneId zone, @Nullable String user, @Nullable String key, Set<String> roles) {
  /** Copies the roles. */
  public Visitor {
    roles = Set.copyOf(roles);
  }

  /** Someone without roles. */
  public Visitor(Locale locale, ZoneId zone, @Nullable String user, @Nullable String key) {
    this(locale, zone, user, key, Set.of());
  }

  /** Someone without a key. */
  public Visitor(Locale locale, ZoneId zone, @Nullable String user) {
    this(locale, zone, user, null);
  }

  /** Someone who has not signed in. */
  public static Visitor anonymous(Locale locale, ZoneId zone) {
    return new Visitor(locale, zone, null);
  }

  /** The same person, known again by this key. */
  public Visitor withKey(String newKey) {
    return new Visitor(locale, zone, user, newKey, roles);
  }

  /** The same person, now known to be this user. */
  public Visitor signedInAs(User known) {
    return new Visitor(locale, zone, known.name(), key, known.roles());
  }

  /** The same person, with these roles in place of any others. */
  public Visitor withRoles(Set<String> newRoles) {
    return new Visitor(locale, zone, user, key, newRoles);
  }

  /** Leaves the key out, so that it cannot end up in a log. */
  @Override
  public String toString() {
    return "Visitor[" + locale + ", " + zone + ", " + (user == null ? "anonymous" : user) + "]";
  }
}
