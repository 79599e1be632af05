package dev.formwork.benchmarks.application;

import static dev.formwork.benchmarks.Figures.time;
import static dev.formwork.benchmarks.Figures.times;

import dev.formwork.benchmarks.Jmh;
import dev.formwork.benchmarks.Measurement;
import dev.formwork.benchmarks.Result;
import dev.formwork.benchmarks.Rig;
import java.time.Duration;
import java.util.List;

/** How fast one thread validates JSON documents, beside Jackson with Hibernate Validator. */
public final class DocumentThroughput implements Measurement {
  @Override
  public String name() {
    return "document";
  }

  @Override
  public List<Result> measure(Rig rig) throws Exception {
    Agreement.require(new Platform(Validating.TEMPLATE), new BeanChecker(), Validating.DOCUMENT);
    double ours = Jmh.of(rig, Validating.class, "form").micros(Duration.ofSeconds(28));
    double theirs = Jmh.of(rig, Validating.class, "beans").micros(Duration.ofSeconds(8));
    double rows =
        Jmh.of(rig, Validating.class, "rows").with("rows", 1_000).micros(Duration.ofSeconds(14));
    return List.of(
        new Result(
            "validating a 20-field JSON document",
            time(ours),
            "Jackson and Hibernate Validator: " + time(theirs),
            times(theirs / ours) + " the throughput",
            "at least 0.25×",
            theirs / ours >= 0.25),
        new Result(
            "validating 1,000 posted rows, 4,000 fields",
            time(rows),
            "20 fields: " + time(ours),
            times(rows / 4_000 / (ours / 20)) + " the cost per field",
            "linear: at most 2×",
            rows / 4_000 <= 2 * ours / 20));
  }
}
