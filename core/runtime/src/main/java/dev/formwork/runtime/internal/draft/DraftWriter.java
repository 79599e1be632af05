package dev.formwork.runtime.internal.draft;

import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.store.DraftWrite;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Numbers the writes of one life of an open form. Used only on that form's queue. */
public final class DraftWriter {
  private final Drafts drafts;
  private final String id;
  private final String form;
  private final Visitor visitor;
  private final long basedOn;
  private @Nullable String name;
  private long version;

  /**
   * Begins a life.
   *
   * @param basedOn the version of the draft that the form was resumed from, or 0
   */
  public DraftWriter(Drafts drafts, String id, String form, Visitor visitor, long basedOn) {
    this.drafts = drafts;
    this.id = id;
    this.form = form;
    this.visitor = visitor;
    this.basedOn = basedOn;
    this.version = basedOn;
  }

  /** Stores a document. The result is the time of saving, and comes once that is durable. */
  public CompletableFuture<Instant> save(String document) {
    return write(document);
  }

  /** Deletes the draft, if there may be one. */
  @SuppressWarnings("FutureReturnValueIgnored") // A failure is logged, and the draft will expire.
  public void delete() {
    if (version > 0) {
      write(null);
    }
  }

  private CompletableFuture<Instant> write(@Nullable String document) {
    if (name == null) {
      name = UUID.randomUUID().toString();
    }
    version++;
    return drafts.write(
        new DraftWrite(
            id, form, Owners.of(visitor), name, basedOn, version, drafts.now(), document));
  }
}
