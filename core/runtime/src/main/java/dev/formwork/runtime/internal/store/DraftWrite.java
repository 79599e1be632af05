package dev.formwork.runtime.internal.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A new version of a draft, or its deletion.
 *
 * <p>It takes effect if the store has no such draft, has the version {@code basedOn}, or has an
 * earlier version from the same writer. So a writer need not know whether its last write arrived,
 * and is shut out for good once another has written: its writes are then stale. One that its own
 * writer has overtaken has no effect either, but is not stale.
 *
 * @param owner whose it is, or null; only the first write sets it
 * @param writer names one instance of an open form, from opening or resuming to closing
 * @param basedOn the version that this instance was resumed from, or 0
 * @param version above {@code basedOn} and all of this writer's earlier ones
 * @param document JSON text, or null to delete the draft
 */
public record DraftWrite(
    String id,
    String form,
    @Nullable String owner,
    String writer,
    long basedOn,
    long version,
    Instant savedAt,
    @Nullable String document) {
  /** Checks that the version rises. */
  public DraftWrite {
    if (version <= basedOn) {
      throw new IllegalArgumentException("version " + version + " cannot follow " + basedOn);
    }
  }

  /** Leaves the id and the document out, so that they cannot end up in a log. */
  @Override
  public String toString() {
    return "version " + version + " of a draft of " + form;
  }
}
