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

/** How long a large form takes to load, and whether that grows faster than the form. */
public record Loading(AngularJs angularJs) implements Measurement {
  @Override
  public String name() {
    return "loading";
  }

  @Override
  public List<Result> measure(Rig rig) throws Exception {
    double small = micros(rig, 1_000);
    double large = micros(rig, 10_000);
    double huge = micros(rig, 100_000);
    double theirs = angularJs.at(10_000, rig).load();
    double growth = huge / 100_000 / Math.min(small / 1_000, large / 10_000);
    return List.of(
        new Result(
            "loading 10,000 fields",
            time(large),
            "AngularJS, with DOM writes: " + time(theirs),
            times(theirs / large) + " as fast",
            "at least 10×",
            theirs / large >= 10),
        new Result(
            "loading 100,000 fields",
            time(huge),
            "1,000 fields: " + time(small) + "; 10,000: " + time(large),
            times(growth) + " the lower cost per field",
            "linear: at most 2×",
            growth <= 2));
  }

  private static double micros(Rig rig, int fields) throws RunnerException {
    return Jmh.of(rig, Opening.class, "open").with("fields", fields).micros(Duration.ofSeconds(8));
  }
}
