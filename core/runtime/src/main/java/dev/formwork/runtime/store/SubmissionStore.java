package dev.formwork.runtime.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The service that reads accepted submissions. It is registered only while the store is open.
 *
 * <p>Every method is thread-safe and blocks on I/O, so call it off an open form's queue. To read
 * all of a form's submissions:
 *
 * <pre>{@code
 * String cursor = null;
 * do {
 *   SubmissionPage page = store.oldestFirst("signup", cursor, 100);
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
   * Reads a form's submissions, oldest first. Following the cursors yields each one exactly once,
   * even while others are being added.
   *
   * @param cursor the {@link SubmissionPage#next()} of the page before, or null for the first page
   * @param limit from 1 to {@link #MAX_PAGE_SIZE}
   * @throws IllegalArgumentException if the limit is out of range or the cursor is malformed; the
   *     message is fit to show to the caller
   * @throws StoreException if the store is down
   */
  SubmissionPage oldestFirst(String form, @Nullable String cursor, int limit);

  /** Like {@link #oldestFirst}, from the newest to the oldest. */
  SubmissionPage newestFirst(String form, @Nullable String cursor, int limit);

  /**
   * How many submissions there are, by the name of their form.
   *
   * @throws StoreException if the store is down
   */
  Map<String, Long> counts();
}
