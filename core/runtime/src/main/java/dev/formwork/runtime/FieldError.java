package dev.formwork.runtime;

/**
 * One reason why a form was not accepted.
 *
 * @param path where the field's value lives in the model, such as {@code rows[2].item}; empty for
 *     an error of the form as a whole
 * @param rule the name of the rule, such as {@code required}
 * @param message for the user, in their language
 * @param node the id of the view element that it is about, for a UI to focus, or {@link #NO_NODE}
 */
public record FieldError(String path, String rule, String message, int node) {
  /** An id that no element has. */
  public static final int NO_NODE = -1;

  /** An error that is about no element. */
  public FieldError(String path, String rule, String message) {
    this(path, rule, message, NO_NODE);
  }
}
