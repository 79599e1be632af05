package dev.formwork.runtime;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The way into forms for programs: a JSON document, shaped like the model, is entered into the
 * form's controls as a user would enter it.
 *
 * <pre>{@code
 * forms.documents().validate("sign-up", "{\"account\": {\"name\": \"Zoë\"}}", visitor)
 *     .thenAccept(assessment -> assessment.errors().forEach(this::show));
 * }</pre>
 *
 * <p>No draft is made and nothing stays open. The calling thread does the work, up to the first
 * wait for a rule or the store. The visitor's locale sets the language of messages, and never how
 * values are read.
 *
 * <p>A stage fails with a {@link dev.formwork.value.JsonException} for text that is not JSON, with
 * a {@link dev.formwork.runtime.store.StoreException}, or with a {@link
 * dev.formwork.problem.FormworkException} that has one of the codes here, {@link
 * Forms#UNKNOWN_FORM}, {@link Forms#FORBIDDEN} or {@link Forms#TOO_MANY_FORMS}.
 */
@ProviderType
public interface Documents {
  /** The code of the exception for JSON that is not an object. */
  String NOT_AN_OBJECT = "notobject";

  /** The code of the exception for a document that adds more than {@link #MAX_ROWS} rows. */
  String TOO_MANY_ROWS = "toomanyrows";

  /** The code of the exception for a key under which another document has been stored. */
  String KEY_REUSED = "keyreused";

  /** The code of the exception for values that keep switching each other's controls on and off. */
  String UNSETTLED = "unsettled";

  /** The most rows that one document may add to a form, over all its lists. */
  int MAX_ROWS = 5000;

  /** Judges a document. It runs no {@code ng-submit}, asks no handler and stores nothing. */
  CompletionStage<Assessment> validate(String form, String json, Visitor visitor);

  /**
   * Enters a document and submits the form.
   *
   * @param key the caller's name for this submission, or null. Once a document is stored under a
   *     key, the same user sending it again gets the same id without any rule being asked.
   */
  CompletionStage<Assessment> submit(
      String form, String json, Visitor visitor, @Nullable String key);
}
