package dev.formwork.scope;

import dev.formwork.problem.FormworkException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A digest on a virtual clock that collects its failures. */
public final class Rig {
  public final VirtualTimers timers = new VirtualTimers();
  public final List<Throwable> failures = new ArrayList<>();
  public final Digest digest;
  public final Scope scope;

  public Rig() {
    this(false);
  }

  public Rig(boolean pollEverything) {
    digest =
        Digest.builder()
            .timers(timers)
            .onError(failures::add)
            .pollEverything(pollEverything)
            .build();
    scope = digest.root();
  }

  public void settle() {
    digest.apply(() -> {});
  }

  public void advance(int millis) {
    timers.advance(Duration.ofMillis(millis));
  }

  public List<String> codes() {
    return failures.stream().map(FormworkException::codeOf).toList();
  }

  /** Watches, and returns the list to which each new value is added. */
  public List<Object> seen(Scope on, Watch watch) {
    List<Object> values = new ArrayList<>();
    on.watch(watch, (value, previous) -> values.add(value));
    return values;
  }

  public long evaluationsDuring(Runnable work) {
    long before = digest.statistics().evaluations();
    work.run();
    return digest.statistics().evaluations() - before;
  }
}
