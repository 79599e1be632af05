package dev.formwork.runtime.internal.store;

import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.SubmissionStore;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The side of the store that only the runtime uses, since all that it adds has been judged. */
@ProviderType
public interface WritableSubmissionStore extends SubmissionStore {
  /**
   * Stores a submission, and returns only once it would survive a power cut. If the form already
   * has a submission with the same idempotency key, nothing is written and the receipt holds that
   * earlier one. Its {@link Outbox} entries and the end of its draft are in the same transaction.
   *
   * @throws StoreException if the store is down or full, when trying again with the same key is
   *     safe; or if the draft's write is stale, so that two nodes cannot both submit one draft
   */
  Receipt add(NewSubmission submission);

  /**
   * Finds what was stored under an idempotency key, so that a retry can be answered without being
   * checked again: a rule such as "this name is free" fails once the first attempt is in.
   *
   * @throws StoreException if the store is down
   */
  Optional<KeyedSubmission> findByKey(String form, String idempotencyKey);
}
