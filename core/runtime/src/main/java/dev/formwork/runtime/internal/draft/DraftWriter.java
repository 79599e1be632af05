package dev.formwork.runtime.internal.draft;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.internal.store.DraftWrite;
import dev.formwork.runtime.internal.store.StoredDraft;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Numbers the writes of one instance of an open form. Used only on that form's queue. */
public final class DraftWriter {
  private final Drafts drafts;
  private final String id;
  private final String form;
  private final @Nullable String owner;
  private final long basedOn;
  private final String name = UUID.randomUUID().toString();
  private final AtomicLong version;
  private boolean hasDraft;
  private volatile boolean hasDeleted;
  private int size;

  /**
   * Begins an instance.
   *
   * @param basedOn the version of the draft that the form was resumed from, or 0
   */
  public DraftWriter(Drafts drafts, String id, String form, Visitor visitor, long basedOn) {
    this.drafts = drafts;
    this.id = id;
    this.form = form;
    this.owner = Owners.of(visitor);
    this.basedOn = basedOn;
    this.version = new AtomicLong(basedOn);
    this.hasDraft = basedOn > 0;
  }

  /** Names this instance. Safe on any thread. */
  public String name() {
    return name;
  }

  /** Whether the store may have a draft of this form. */
  public boolean hasDraft() {
    return hasDraft;
  }

  /** Whether a deleted draft may be this writer's own doing. Safe on any thread. */
  boolean hasDeleted() {
    return hasDeleted;
  }

  /** Whether somebody else must have written this. Safe on any thread. */
  boolean isBehind(StoredDraft stored) {
    return stored.version() > version.get();
  }

  /** Books the next automatic save, and says how long it has to wait. */
  public Duration pause() {
    return drafts.pause(size);
  }

  /** Stores a document. The result is the time of saving, and comes once that is durable. */
  public CompletableFuture<Instant> save(String document) {
    hasDraft = true;
    size = document.length();
    return drafts.write(next(document));
  }

  /** A deletion, for the caller to store. */
  public DraftWrite deletion() {
    hasDeleted = true;
    return next(null);
  }

  /**
   * Ends the draft, if there may be one.
   *
   * @param deleted whether a {@link #deletion} has been stored already
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure is logged, and the draft will expire.
  public void end(boolean deleted) {
    if (hasDraft && !deleted) {
      drafts.write(deletion());
    }
    hasDraft = false;
  }

  private DraftWrite next(@Nullable String document) {
    long number = version.incrementAndGet();
    return new DraftWrite(id, form, owner, name, basedOn, number, drafts.now(), document);
  }
}
