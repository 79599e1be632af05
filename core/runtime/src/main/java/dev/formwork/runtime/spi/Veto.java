package dev.formwork.runtime.spi;

/**
 * A {@linkplain SubmissionHandler#review handler's} reason to refuse a submission. It becomes an
 * error of the field, until the user edits that field or submits again.
 *
 * @param path where the field's value lives in the model, such as {@code rows[2].item}; one that no
 *     field has, such as the empty one, makes it an error of the form as a whole
 * @param rule the error's key in {@code $error}, by which messages can translate it
 * @param message what to show when neither the template nor a provider has a text for that key
 */
public record Veto(String path, String rule, String message) {}
