package dev.formwork.runtime;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The person for whom a form is opened. Immutable.
 *
 * <pre>{@code
 * Visitor stranger = Visitor.anonymous(Locale.UK, ZoneOffset.UTC).withKey(cookie);
 * Visitor clerk = stranger.signedInAs(new User("zoe", Set.of("clerk")));
 * }</pre>
 *
 * <p>Their drafts belong to the user if there is one, and else to the key. With neither, a draft
 * can be resumed by whoever knows its id.
 */
public final class Visitor {
  private final Locale locale;
  private final ZoneId zone;
  private final @Nullable User user;
  private final @Nullable String key;

  private Visitor(Locale locale, ZoneId zone, @Nullable User user, @Nullable String key) {
    this.locale = Objects.requireNonNull(locale, "locale");
    this.zone = Objects.requireNonNull(zone, "zone");
    this.user = user;
    this.key = key;
  }

  /** Someone who has not signed in. */
  public static Visitor anonymous(Locale locale, ZoneId zone) {
    return new Visitor(locale, zone, null, null);
  }

  /** The same person, known again by this key. */
  public Visitor withKey(String newKey) {
    return new Visitor(locale, zone, user, newKey);
  }

  /** The same person, now known to be this user. */
  public Visitor signedInAs(User known) {
    return new Visitor(locale, zone, known, key);
  }

  /** The language of messages, and how numbers and dates are shown. */
  public Locale locale() {
    return locale;
  }

  /** The time zone in which dates are read and shown. */
  public ZoneId zone() {
    return zone;
  }

  /** The name that is recorded with their submissions, or null if they have not signed in. */
  public @Nullable String user() {
    return user == null ? null : user.name();
  }

  /** The user's roles. Someone who has not signed in has none. */
  public Set<String> roles() {
    return user == null ? Set.of() : user.roles();
  }

  /** An opaque secret by which their browser or desktop is known again, or null. */
  public @Nullable String key() {
    return key;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Visitor that
        && locale.equals(that.locale)
        && zone.equals(that.zone)
        && Objects.equals(user, that.user)
        && Objects.equals(key, that.key);
  }

  @Override
  public int hashCode() {
    return Objects.hash(locale, zone, user, key);
  }

  /** Leaves the key out, so that it cannot end up in a log. */
  @Override
  public String toString() {
    return "Visitor["
        + locale
        + ", "
        + zone
        + ", "
        + (user == null ? "anonymous" : user.name())
        + "]";
  }
}
