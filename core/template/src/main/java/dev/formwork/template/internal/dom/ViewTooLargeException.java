package dev.formwork.template.internal.dom;

import dev.formwork.problem.FormworkException;

/**
 * The refusal to let a tree grow further. Whatever else was about to grow meets it too, so a {@link
 * Document} reports only the first of a turn.
 */
public final class ViewTooLargeException extends FormworkException {
  private static final long serialVersionUID = 1L;

  /** Makes a refusal whose message names the limit. */
  public ViewTooLargeException(String code, String message) {
    super(code, message);
  }
}
