package dev.formwork.runtime.internal.open;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Forms;
import dev.formwork.view.ViewEvent;
import java.util.HashMap;
import java.util.Map;

/**
 * The room that all open forms share for long texts. Counting forms does not bound their memory,
 * since each field can be sent a whole frame. An ordinary amount of text is never refused.
 */
final class TextBudget {
  private static final int UNCOUNTED_PER_FIELD = 256;
  private static final int ASSURED_PER_FORM = 8 << 10;

  private final long capacity;
  private long taken;

  /** Room for this many characters. */
  TextBudget(long capacity) {
    this.capacity = capacity;
  }

  /** What has been typed into one form. Safe on any thread. */
  final class Share {
    private final Map<Integer, Integer> lengths = new HashMap<>(0);
    private long held;
    private boolean gone;

    /** Counts an event's text in place of its field's last one, or throws if there is no room. */
    void admit(ViewEvent event) {
      if (event instanceof ViewEvent.Typed typed) {
        resize(typed.target(), Math.max(0, typed.text().length() - UNCOUNTED_PER_FIELD));
      }
    }

    /** Gives the form's room back, for good. */
    void leave() {
      synchronized (TextBudget.this) {
        taken -= held;
        held = 0;
        gone = true;
      }
    }

    private void resize(int field, int length) {
      synchronized (TextBudget.this) {
        int growth = length - lengths.getOrDefault(field, 0);
        if (growth == 0 || gone) {
          return;
        }
        if (growth > 0 && held + growth > ASSURED_PER_FORM && taken + growth > capacity) {
          throw new FormworkException(Forms.TOO_MANY_FORMS, "The open forms hold too much text");
        }
        lengths.compute(field, (same, old) -> length == 0 ? null : length);
        held += growth;
        taken += growth;
      }
    }
  }
}
