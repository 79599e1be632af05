package dev.formwork.internal.tracking;

import org.jspecify.annotations.Nullable;

/**
 * Stands for one piece of state. Its owner calls {@link #read} whenever the state is read and
 * {@link #changed} whenever it takes another value:
 *
 * <pre>{@code
 * int count() {
 *   source.read();
 *   return count;
 * }
 *
 * void increment() {
 *   count++;
 *   source.changed();
 * }
 * }</pre>
 *
 * <p>A source belongs to one open form and is used only from that form's queue. It may be extended,
 * to keep the state and its readers in one object.
 */
public class Source {
  private @Nullable Link first;

  /** The link that a running reader has confirmed, by which a repeated read is recognised. */
  @Nullable Link recent;

  /** Makes a source that nobody has read. */
  public Source() {}

  /** Notes that the reader now running on this thread, if any, depends on this state. */
  public final void read() {
    Reader reader = Tracking.current();
    if (reader != null) {
      reader.dependOn(this);
    }
  }

  /** Marks every reader that depends on this state. */
  public final void changed() {
    for (Link link = first; link != null; link = link.nextOfSource) {
      link.reader.mark();
    }
  }

  /** Says whether any reader depends on this state. */
  public final boolean hasReaders() {
    return first != null;
  }

  final void add(Link link) {
    link.nextOfSource = first;
    if (first != null) {
      first.previousOfSource = link;
    }
    first = link;
  }

  final void remove(Link link) {
    if (link.previousOfSource == null) {
      first = link.nextOfSource;
    } else {
      link.previousOfSource.nextOfSource = link.nextOfSource;
    }
    if (link.nextOfSource != null) {
      link.nextOfSource.previousOfSource = link.previousOfSource;
    }
    if (recent == link) {
      recent = null;
    }
  }
}
