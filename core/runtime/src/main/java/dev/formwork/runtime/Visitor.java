package dev.formwork.runtime;

import java.time.ZoneId;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The person for whom a form is opened.
 *
 * @param locale the language of messages, and how numbers and dates are shown
 * @param zone the time zone in which dates are read and shown
 * @param user who they are, recorded with their submissions; null when that is not known
 */
public record Visitor(Locale locale, ZoneId zone, @Nullable String user) {
  /** Someone who has not signed in. */
  public static Visitor anonymous(Locale locale, ZoneId zone) {
    return new Visitor(locale, zone, null);
  }
}
