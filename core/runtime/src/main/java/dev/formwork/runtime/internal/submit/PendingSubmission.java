package dev.formwork.runtime.internal.submit;

import dev.formwork.runtime.FormSummary;
import dev.formwork.runtime.internal.binding.FormData;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A valid form's data, packed to leave its queue.
 *
 * @param key the same for every attempt to deliver this data
 * @param store false if the form says {@code fw-store="false"}
 * @param fingerprint of the document that it was made from, if that came with a key
 */
record PendingSubmission(
    FormSummary form,
    @Nullable String user,
    FormData data,
    Map<String, String> ruleVersions,
    String key,
    boolean store,
    @Nullable String fingerprint) {

  PendingSubmission with(@Nullable String print) {
    return new PendingSubmission(form, user, data, ruleVersions, key, store, print);
  }

  boolean hasSameContent(PendingSubmission other) {
    return store == other.store && data.equals(other.data);
  }

  PendingSubmission withKey(String newKey) {
    return new PendingSubmission(form, user, data, ruleVersions, newKey, store, fingerprint);
  }
}
