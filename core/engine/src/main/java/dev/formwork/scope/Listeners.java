package dev.formwork.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Callbacks in the order of their arrival, any of which can leave in constant time. */
final class Listeners {
  /** Stands before the first and after the last of a ring. */
  private final Entry ends = new Entry(null);

  Registration add(Runnable callback) {
    Entry entry = new Entry(callback);
    entry.previous = ends.previous;
    entry.next = ends;
    ends.previous.next = entry;
    ends.previous = entry;
    return entry;
  }

  /** Runs those that are here now and have not left by their turn. Failures are reported. */
  void runEach(DigestLoop loop) {
    if (ends.next == ends.previous) {
      ends.next.run(loop);
      return;
    }
    List<Entry> present = new ArrayList<>();
    for (Entry entry = ends.next; entry != ends; entry = entry.next) {
      present.add(entry);
    }
    present.forEach(entry -> entry.run(loop));
  }

  private static final class Entry implements Registration {
    private @Nullable Runnable callback;
    private Entry previous = this;
    private Entry next = this;

    Entry(@Nullable Runnable callback) {
      this.callback = callback;
    }

    void run(DigestLoop loop) {
      if (callback != null) {
        loop.guard(callback);
      }
    }

    @Override
    public void remove() {
      callback = null;
      previous.next = next;
      next.previous = previous;
      previous = this;
      next = this;
    }
  }
}
