package dev.formwork.runtime.internal.store;

import dev.formwork.runtime.store.StoreException;
import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionStore;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What handlers have yet to be told. {@link SubmissionStore#add} writes an entry for each handler,
 * with the first attempt leased to its caller. An entry is due when its time has come, whether that
 * ends a lease or a pause between attempts, and any node may then claim it.
 *
 * <p>Every method is thread-safe, blocks on I/O, and throws a {@link StoreException} if the store
 * is down or full.
 */
@ProviderType
public interface Outbox {
  /** How long an attempt is left to a node that says nothing more. */
  Duration LEASE = Duration.ofSeconds(15);

  /** An attempt that is now the caller's to make, and the submission to tell of. */
  record Claim(OutboxEntry entry, Submission submission) {}

  /** The names of the handlers that have an entry due. */
  Set<String> due();

  /** Leases the next attempt at the entry of a handler that has been due longest. */
  Optional<Claim> claim(String handler);

  /** Makes entries due only after a time from now, to renew a lease or to pause after a failure. */
  void postpone(Collection<OutboxEntry> entries, Duration delay);

  /** Removes an entry, because its handler has been told. */
  void remove(OutboxEntry entry);

  /** How many entries there are, due or not, by the name of their handler. */
  Map<String, Long> backlog();
}
