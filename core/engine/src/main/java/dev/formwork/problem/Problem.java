package dev.formwork.problem;

import java.io.Serializable;
import java.util.Locale;

/**
 * One thing that is wrong with a file, written as {@code checkout.html:14:9: error: cause [code]}.
 *
 * @param severity whether the file can be used all the same
 * @param code a stable word for this kind of problem, such as {@code syntax}
 * @param location where it is
 * @param message the cause and, where one is known, the cure
 */
public record Problem(Severity severity, String code, Location location, String message)
    implements Serializable {

  /** How bad a problem is. */
  public enum Severity {
    /** The file cannot work as written. */
    ERROR,
    /** The file works, but probably not as its author meant. */
    WARNING
  }

  /** Returns a problem that keeps the file from working. */
  public static Problem error(String code, Location location, String message) {
    return new Problem(Severity.ERROR, code, location, message);
  }

  /** Returns a likely mistake. */
  public static Problem warning(String code, Location location, String message) {
    return new Problem(Severity.WARNING, code, location, message);
  }

  /** Says whether this problem keeps the file from working. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return "%s: %s: %s [%s]"
        .formatted(location, severity.name().toLowerCase(Locale.ROOT), message, code);
  }
}
