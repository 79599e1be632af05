package dev.formwork.benchmarks;

import java.time.Duration;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times one JMH benchmark in JVMs of its own. */
public final class Jmh {
  private final ChainedOptionsBuilder options;
  private final Rig rig;
  private String title;

  private Jmh(Rig rig, Class<?> type, String method) {
    this.rig = rig;
    this.title = type.getSimpleName() + "." + method;
    this.options =
        new OptionsBuilder()
            .include("^" + Pattern.quote(type.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(rig.choose(1, 3))
            .jvmArgs(
                "-Xms1g",
                "-Xmx1g",
                "-XX:+AlwaysPreTouch",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-Dorg.jboss.logging.provider=slf4j")
            .warmupIterations(1)
            .measurementIterations(rig.choose(5, 10))
            .measurementTime(TimeValue.milliseconds(rig.choose(400, 1000)))
            .shouldFailOnError(true);
  }

  /** The benchmark that this method of this class is. */
  public static Jmh of(Rig rig, Class<?> type, String method) {
    return new Jmh(rig, type, method);
  }

  /** Gives one of its parameters a value. */
  public Jmh with(String parameter, Object value) {
    options.param(parameter, value.toString());
    title += " " + parameter + "=" + value;
    return this;
  }

  /**
   * Runs it, and returns the median of its iterations in microseconds an operation.
   *
   * @param warmUp what the compiler needs for this code; {@code --long} gives it three times that
   */
  public double micros(Duration warmUp) throws RunnerException {
    options.warmupTime(TimeValue.milliseconds(warmUp.toMillis() * rig.choose(1, 3)));
    Collection<RunResult> runs =
        new Runner(
                options.build(),
                OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT))
            .run();
    var samples = runs.iterator().next().getPrimaryResult().getStatistics();
    double median = samples.getPercentile(50);
    System.err.printf(
        "  %s: %s (%s to %s)%n",
        title,
        Figures.time(median),
        Figures.time(samples.getMin()),
        Figures.time(samples.getMax()));
    return median;
  }
}
