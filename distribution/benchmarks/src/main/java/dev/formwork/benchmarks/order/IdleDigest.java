package dev.formwork.benchmarks.order;

import static dev.formwork.benchmarks.Figures.time;
import static dev.formwork.benchmarks.Figures.times;

import dev.formwork.benchmarks.Jmh;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** What the watchers cost that cannot be tracked, beside AngularJS, which polls them all. */
public record IdleDigest(AngularJs angularJs) implements Measurement {
  @Override
  public String name() {
    return "idle";
  }

  @Override
  public List<Result> measure(Rig rig) throws Exception {
    double ours = Jmh.of(rig, Polling.class, "idle").micros(Duration.ofSeconds(2));
    AngularJs.Times theirs = angularJs.at(10_000, rig);
    double ratio = theirs.idleDigest() / ours;
    return List.of(
        new Result(
            "idle digest of 20,000 polled lambda watchers",
            time(ours),
            String.format(
                Locale.US,
                "AngularJS at 10,000 fields (%,d watchers): %s",
                theirs.watchers(),
                time(theirs.idleDigest())),
            times(ratio) + " as fast",
            "at least 3×",
            ratio >= 3));
  }
}
