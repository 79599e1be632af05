package dev.formwork.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Callbacks in the order of their arrival, any of which can leave in constant time. */
final class Listeners {
  private @Nullable Entry first;
  private @Nullable Entry last;

  Registration add(Runnable callback) {
    Entry entry = new Entry(callback);
    entry.previous = last;
    if (last == null) {
      first = entry;
    } else {
      last.next = entry;
    }
    last = entry;
    return entry;
  }

  /** Runs those that are here now and have not left by their turn. Failures are reported. */
  void runEach(DigestLoop loop) {
    if (first == null) {
      return;
    }
    List<Entry> present = new ArrayList<>();
    for (Entry entry = first; entry != null; entry = entry.next) {
      present.add(entry);
    }
    for (Entry entry : present) {
      if (entry.callback != null) {
        loop.guard(entry.callback);
      }
    }
  }

  private final class Entry implements Registration {
    private @Nullable Runnable callback;
    private @Nullable Entry previous;
    private @Nullable Entry next;

    Entry(Runnable callback) {
      this.callback = callback;
    }

    @Override
    public void remove() {
      if (callback == null) {
        return;
      }
      callback = null;
      if (previous == null) {
        first = next;
      } else {
        previous.next = next;
      }
      if (next == null) {
        last = previous;
      } else {
        next.previous = previous;
      }
      previous = null;
      next = null;
    }
  }
}
