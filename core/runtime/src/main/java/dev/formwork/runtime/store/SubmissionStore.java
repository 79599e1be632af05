package dev.formwork.runtime.store;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps accepted submissions. The service is registered only while the store is open.
 *
 * <p>Every method is thread-safe and blocks on I/O, so call it off an open form's queue. To read
 * all of a form's submissions:
 *
 * <pre>{@code
 * String cursor = null;
 * do {
 *   SubmissionPage page = store.page("signup", cursor, 100);
 *   page.items().forEach(this::export);
 *   cursor = page.next();
 * } while (cursor != null);
 * }</pre>
 */
@ProviderType
public interface SubmissionStore {
  /** The most submissions that one page may hold. */
  int MAX_PAGE_SIZE = 1000;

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
  Optional<Submission> findByKey(String form, String idempotencyKey);

  /**
   * Reads a form's submissions, oldest first. Following the cursors yields each one exactly once,
   * even while others are being added.
   *
   * @param cursor the {@link SubmissionPage#next()} of the page before, or null for the first page
   * @param limit from 1 to {@link #MAX_PAGE_SIZE}
   * @throws IllegalArgumentException if the limit is out of range or the cursor is malformed; the
   *     message is fit to show to the caller
   * @throws StoreException if the store is down
   */
  SubmissionPage page(String form, @Nullable String cursor, int limit);

  /** Like {@link #page}, from the newest to the oldest. */
  SubmissionPage newestFirst(String form, @Nullable String cursor, int limit);

  /**
   * How many submissions there are, by the name of their form.
   *
   * @throws StoreException if the store is down
   */
  Map<String, Long> counts();
}
