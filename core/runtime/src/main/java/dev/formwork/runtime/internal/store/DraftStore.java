package dev.formwork.runtime.internal.store;

import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.store.StoreException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps drafts. The service is registered only while the store is open.
 *
 * <p>Every method is thread-safe, blocks on I/O, and throws a {@link StoreException} if the store
 * is down or full.
 */
@ProviderType
public interface DraftStore {
  /**
   * Saves and deletes drafts in one transaction, and returns only once it would survive a power
   * cut. A deleted draft's content goes at once. Its version is remembered until it expires, so
   * that a stale writer cannot bring it back.
   *
   * @return those of the writes that were {@linkplain DraftWrite stale}, and so had no effect
   */
  List<DraftWrite> write(List<DraftWrite> batch);

  /** The draft with this id. */
  Optional<StoredDraft> load(String id);

  /** What became of the draft with this id, if a submission ended it and it has not expired. */
  Optional<SubmittedDraft> submissionOf(String id);

  /** The draft of a form that an owner saved last. */
  Optional<SavedDraft> latest(String form, String owner);

  /** Forgets the drafts that were last written before a time, and says how many there were. */
  int expire(Instant before);

  /** How many drafts there are, leaving out the deleted. */
  long count();
}
