package dev.formwork.runtime.internal.draft;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SavedDraft;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.store.DraftStore;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.StoredDraft;
import dev.formwork.runtime.internal.store.SubmittedDraft;
import dev.formwork.runtime.module.Dynamic;
import dev.formwork.runtime.store.StoreException;
import dev.formwork.scope.Timers;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The way from all open forms to the draft store and back. Nothing here blocks its caller.
 *
 * <p>One batch is written at a time, and what arrives meanwhile makes up the next. A lone write
 * therefore goes out at once, while under load many forms share one flush to disk. A form's later
 * write takes the place of its earlier one that is still waiting, so no more documents wait than
 * there are forms. A look-up comes after the writes that were asked for before it, so a reload
 * straight after a submit does not find the draft that is being deleted.
 */
public final class Drafts {
  private static final Logger LOG = LoggerFactory.getLogger(Drafts.class);
  private static final Duration SWEEP_PERIOD = Duration.ofHours(1);

  /** The writes that will share a transaction, by writer, and those of them that were stale. */
  private record Batch(Map<String, DraftWrite> writes, CompletableFuture<Set<String>> stale) {}

  private final Dynamic<DraftStore> store;
  private final Executor storing;
  private final Timers timers;
  private final Supplier<Duration> lifetime;
  private final AtomicReference<Instant> nextSweep = new AtomicReference<>(Instant.MIN);
  private final SavePacing pacing = new SavePacing();
  private @Nullable Batch gathering;
  private CompletableFuture<?> written = CompletableFuture.completedFuture(true);

  /**
   * Works on the given threads, with whichever store there is at the time.
   *
   * @param lifetime how long a draft is kept after it was last saved
   */
  public Drafts(
      Dynamic<DraftStore> store, Executor storing, Timers timers, Supplier<Duration> lifetime) {
    this.store = store;
    this.storing = storing;
    this.timers = timers;
    this.lifetime = lifetime;
  }

  /** The draft with this id, unless it is somebody else's. */
  public CompletionStage<Optional<StoredDraft>> load(String id, Visitor visitor) {
    return lookUp(open -> open.load(id).filter(draft -> Owners.admits(draft.owner(), visitor)));
  }

  /** The draft of a form that a visitor saved last. */
  public CompletionStage<Optional<SavedDraft>> latest(String form, Visitor visitor) {
    String owner = Owners.of(visitor);
    return owner == null
        ? CompletableFuture.completedStage(Optional.empty())
        : lookUp(open -> open.latest(form, owner));
  }

  /** Whether there is a draft with this id, whoever's it is. */
  public CompletionStage<Boolean> exists(String id) {
    return lookUp(open -> open.load(id).isPresent());
  }

  /** The id of the submission that a visitor's draft became. */
  public CompletionStage<Optional<String>> submissionOf(String id, Visitor visitor) {
    return lookUp(
        open ->
            open.submissionOf(id)
                .filter(ended -> Owners.admits(ended.owner(), visitor))
                .map(SubmittedDraft::submission));
  }

  /** Whether another instance has saved or submitted a form since this writer last wrote. */
  public CompletionStage<Boolean> hasOvertaken(String id, DraftWriter writer) {
    return lookUp(
        open ->
            open.load(id)
                .map(writer::isBehind)
                .orElseGet(() -> open.submissionOf(id).isPresent() && !writer.hasDeleted()));
  }

  Duration pause(int size) {
    return pacing.book(timers.now(), size);
  }

  Instant now() {
    return timers.now().truncatedTo(ChronoUnit.MILLIS);
  }

  CompletableFuture<Instant> write(DraftWrite write) {
    String writer = write.writer();
    Instant savedAt = write.savedAt();
    return enlist(write)
        .thenApply(
            stale -> {
              if (stale.contains(writer)) {
                throw new FormworkException(
                    Forms.STALE_DRAFT, "A newer draft has been saved elsewhere");
              }
              return savedAt;
            });
  }

  private synchronized CompletableFuture<Set<String>> enlist(DraftWrite write) {
    if (gathering != null) {
      gathering.writes().put(write.writer(), write);
      return gathering.stale();
    }
    Batch batch = new Batch(new LinkedHashMap<>(), new CompletableFuture<>());
    batch.writes().put(write.writer(), write);
    gathering = batch;
    written =
        written
            .thenApplyAsync(done -> flush(batch), storing)
            .handle((stale, failure) -> settle(batch, stale, failure));
    return batch.stale();
  }

  private Set<String> flush(Batch batch) {
    seal(batch);
    return openStore().write(List.copyOf(batch.writes().values())).stream()
        .map(DraftWrite::writer)
        .collect(Collectors.toSet());
  }

  private boolean settle(Batch batch, Set<String> stale, @Nullable Throwable failure) {
    if (failure == null) {
      return batch.stale().complete(stale);
    }
    seal(batch); // It may never have been given a thread.
    LOG.error("{} draft(s) were not stored: {}", batch.writes().size(), failure.getMessage());
    return batch.stale().completeExceptionally(failure);
  }

  @SuppressWarnings("ReferenceEquality") // It is this very batch that takes no more.
  private synchronized void seal(Batch batch) {
    if (gathering == batch) {
      gathering = null;
    }
  }

  private <T> CompletionStage<T> lookUp(Function<DraftStore, T> question) {
    return writtenSoFar().thenApplyAsync(done -> question.apply(openStore()), storing);
  }

  private synchronized CompletableFuture<?> writtenSoFar() {
    return written;
  }

  /** The store, rid of its old drafts if that is due. */
  private DraftStore openStore() {
    DraftStore open =
        store.current().orElseThrow(() -> new StoreException("the store is not open"));
    Instant now = timers.now();
    Instant due = Objects.requireNonNull(nextSweep.get());
    if (!now.isBefore(due) && nextSweep.compareAndSet(due, now.plus(SWEEP_PERIOD))) {
      try {
        open.expire(now.minus(lifetime.get()));
      } catch (StoreException e) {
        LOG.warn("Old drafts stay for now: {}", e.getMessage());
      }
    }
    return open;
  }
}
