package dev.formwork.benchmarks.order;

import static dev.formwork.benchmarks.Figures.time;
import static dev.formwork.benchmarks.Figures.times;

import dev.formwork.benchmarks.Jmh;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What a keystroke costs in a small form and in a large one. */
public record Keystroke(AngularJs angularJs) implements Measurement {
  @Override
  public String name() {
    return "keystroke";
  }

  /** Microseconds for one edit of an order with so many fields. */
  public static double micros(Rig rig, int fields) throws RunnerException {
    return Jmh.of(rig, Typing.class, "edit").with("fields", fields).micros(Duration.ofSeconds(8));
  }

  @Override
  public List<Result> measure(Rig rig) throws Exception {
    double small = micros(rig, 100);
    double large = micros(rig, 10_000);
    double theirSmall = angularJs.at(100, rig).edit();
    double theirs = angularJs.at(10_000, rig).edit();
    return List.of(
        new Result(
            "keystroke at 10,000 fields",
            time(large),
            "AngularJS, with DOM writes: " + time(theirs),
            times(theirs / large) + " as fast",
            "at least 200×",
            theirs / large >= 200),
        new Result(
            "keystroke, 10,000 fields against 100",
            time(large) + " against " + time(small),
            "AngularJS: " + time(theirs) + " against " + time(theirSmall),
            times(large / small) + " the cost",
            "at most 2×",
            large / small <= 2));
  }
}
