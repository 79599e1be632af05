package dev.formwork.scope;

import dev.formwork.problem.FormworkException;

/** Adds to a failure the watch in whose evaluation or listener it arose. It keeps the code. */
final class WatchException extends FormworkException {
  private static final long serialVersionUID = 1L;

  WatchException(Watch watch, Throwable cause) {
    super(codeOf(cause), describe(watch, cause), cause);
  }

  private static String describe(Watch watch, Throwable cause) {
    String place = watch.location() == null ? "" : watch.location() + ": ";
    String reason = reasonOf(cause);
    return place + reason + " (while watching " + watch.description() + ")";
  }
}
