package dev.formwork.runtime;

/**
 * One reason why a form was not accepted.
 *
 * @param path where the field's value lives in the model, such as {@code rows[2].item}; empty for
 *     an error of the form as a whole
 * @param rule the name of the rule, such as {@code required}
 * @param message for the user, in their language
 */
public record FieldError(String path, String rule, String message) {}
