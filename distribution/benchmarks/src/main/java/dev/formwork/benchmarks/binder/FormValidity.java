package dev.formwork.benchmarks.binder;

import static dev.formwork.benchmarks.Figures.time;
import static dev.formwork.benchmarks.Figures.times;

import dev.formwork.benchmarks.Jmh;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import dev.formwork.benchmarks.order.Keystroke;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** An edit after which the form as a whole knows whether it is valid, beside Vaadin's Binder. */
public final class FormValidity implements Measurement {
  private static final int FIELDS = 1_000;

  @Override
  public String name() {
    return "binder";
  }

  @Override
  public List<Result> measure(Rig rig) throws RunnerException {
    double ours = Keystroke.micros(rig, FIELDS);
    double theirs = micros(rig, true);
    double bare = micros(rig, false);
    return List.of(
        new Result(
            "one edit with form-level validity at 1,000 fields",
            time(ours),
            "Vaadin's `Binder`: " + time(theirs) + " (" + time(bare) + " for the field alone)",
            times(theirs / ours) + " as fast",
            "at least 10×",
            theirs / ours >= 10));
  }

  private static double micros(Rig rig, boolean formValidity) throws RunnerException {
    return Jmh.of(rig, Binding.class, "edit")
        .with("fields", FIELDS)
        .with("formValidity", formValidity)
        .micros(Duration.ofSeconds(4));
  }
}
