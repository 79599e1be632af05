package dev.formwork.internal.tracking;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A computation that wants to know when its result may have changed; a watcher is one.
 *
 * <p>Each {@linkplain #track run} replaces the set of sources that the reader depends on. Most runs
 * read what the last one read, in the same order, so the old links are confirmed one by one and
 * nothing is allocated. Those left unconfirmed at the end are dropped.
 */
public abstract class Reader {
  private @Nullable Link first;
  private @Nullable Link lastConfirmed;
  private @Nullable String pollReason;

  /** Makes a reader that depends on nothing yet. */
  protected Reader() {}

  /** Called when something that was read has changed. It must take note and do no more. */
  protected abstract void mark();

  /** Runs {@code computation}, and from then on depends on exactly what it read. */
  protected final <A, R extends @Nullable Object> R track(Function<A, R> computation, A argument) {
    lastConfirmed = null;
    pollReason = null;
    @Nullable Object[] slot = Tracking.slot();
    Object outer = slot[0];
    slot[0] = this;
    try {
      return computation.apply(argument);
    } finally {
      slot[0] = outer;
      dropUnconfirmed();
      for (Link link = first; link != null; link = link.nextOfReader) {
        link.source.recent = null;
      }
    }
  }

  /** Stops depending on anything. */
  protected final void forgetSources() {
    lastConfirmed = null;
    dropUnconfirmed();
  }

  /** Says what the last run read that cannot be tracked, or null if there was no such thing. */
  protected final @Nullable String pollReason() {
    return pollReason;
  }

  /** Notes why the last run must be repeated on every pass, unless it has a reason already. */
  protected final void poll(String reason) {
    if (pollReason == null) {
      pollReason = reason;
    }
  }

  final void dependOn(Source source) {
    Link recent = source.recent;
    if (recent != null && recent.reader == this) {
      return;
    }
    Link expected = lastConfirmed == null ? first : lastConfirmed.nextOfReader;
    Link link = expected != null && expected.source == source ? expected : insert(source, expected);
    source.recent = link;
    lastConfirmed = link;
  }

  private Link insert(Source source, @Nullable Link before) {
    Link link = new Link(source, this);
    source.add(link);
    link.nextOfReader = before;
    replaceUnconfirmed(link);
    return link;
  }

  private void dropUnconfirmed() {
    Link link = lastConfirmed == null ? first : lastConfirmed.nextOfReader;
    if (link != null) {
      replaceUnconfirmed(null);
    }
    for (; link != null; link = link.nextOfReader) {
      link.source.remove(link);
    }
  }

  private void replaceUnconfirmed(@Nullable Link rest) {
    if (lastConfirmed == null) {
      first = rest;
    } else {
      lastConfirmed.nextOfReader = rest;
    }
  }
}
