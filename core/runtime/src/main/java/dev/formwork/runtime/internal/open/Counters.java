package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.runtime.internal.container.Statistics;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts what the open forms do. Safe on any thread, and cheap enough for every keystroke. */
public final class Counters {
  private final LongAdder opened = new LongAdder();
  private final LongAdder resumed = new LongAdder();
  private final LongAdder events = new LongAdder();
  private final Map<String, Map<String, Long>> submits = new ConcurrentHashMap<>();

  void started(boolean fromDraft) {
    (fromDraft ? resumed : opened).increment();
  }

  void event() {
    events.increment();
  }

  void submitted(String form, SubmitOutcome outcome) {
    submits
        .computeIfAbsent(form, name -> new ConcurrentHashMap<>())
        .merge(outcome.getClass().getSimpleName().toLowerCase(Locale.ROOT), 1L, Long::sum);
  }

  Statistics snapshot(int openForms) {
    return new Statistics(openForms, opened.sum(), resumed.sum(), events.sum(), submits);
  }
}
