package dev.formwork.runtime.internal.store;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A valid form's data on its way into the store.
 *
 * @param form the form's name
 * @param formVersion identifies the template that accepted the data
 * @param ruleVersions the version of each bundle whose rules passed the data, by symbolic name
 * @param data a JSON object, as text
 * @param user who submitted it, or null if nobody was signed in
 * @param idempotencyKey the same for every attempt at one submission and unique within the form, or
 *     null to store every attempt
 * @param handlers the names of the handlers to put into the {@link Outbox}
 * @param draft the write that ends the draft which is being submitted, if there may be one
 * @param fingerprint tells a retry from another request under the same key; opaque to the store
 */
public record NewSubmission(
    String form,
    String formVersion,
    Map<String, String> ruleVersions,
    String data,
    @Nullable String user,
    @Nullable String idempotencyKey,
    List<String> handlers,
    @Nullable DraftWrite draft,
    @Nullable String fingerprint) {

  /** The most characters that an idempotency key may have. */
  public static final int MAX_KEY_LENGTH = 255;

  /**
   * Checks the key.
   *
   * @throws IllegalArgumentException if it is empty or longer than {@link #MAX_KEY_LENGTH}
   */
  public NewSubmission {
    ruleVersions = Map.copyOf(ruleVersions);
    handlers = List.copyOf(handlers);
    if (idempotencyKey != null
        && (idempotencyKey.isEmpty() || idempotencyKey.length() > MAX_KEY_LENGTH)) {
      throw new IllegalArgumentException(
          "an idempotency key has 1 to %s characters, not %s"
              .formatted(MAX_KEY_LENGTH, idempotencyKey.length()));
    }
  }

  /** A submission that has no draft, and of which nobody is to be told. */
  public NewSubmission(
      String form,
      String formVersion,
      Map<String, String> ruleVersions,
      String data,
      @Nullable String user,
      @Nullable String idempotencyKey) {
    this(form, formVersion, ruleVersions, data, user, idempotencyKey, List.of(), null, null);
  }
}
