package dev.formwork.testkit;

import dev.formwork.plugin.Plugins;
import dev.formwork.testkit.internal.script.Script;
import dev.formwork.testkit.internal.standin.StandIns;
import java.time.Duration;

/**
 * Plays a scenario many times, as a {@link ScenarioPlayer} would, and says what it costs.
 *
 * <pre>{@code
 * Profile profile = new Profiler(plugins).profile(scenario, 30);
 * profile.steps().forEach(step -> System.out.println(step.evaluations()));
 * }</pre>
 */
public final class Profiler {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Plugins plugins;
  private final Duration patience;

  /** Makes a profiler whose forms have these plugins, below each scenario's own stand-ins. */
  public Profiler(Plugins plugins) {
    this(plugins, PATIENCE);
  }

  private Profiler(Plugins plugins, Duration patience) {
    this.plugins = plugins;
    this.patience = patience;
  }

  /** Returns a profiler that does not warm up. Its counts are the same; its times mean little. */
  public Profiler cold() {
    return new Profiler(plugins, Duration.ZERO);
  }

  /**
   * Warms up, and then times {@code repeat} rounds of the scenario's steps.
   *
   * @throws ScenarioException if the scenario cannot be played
   */
  public Profile profile(Scenario scenario, int repeat) {
    if (repeat < 1) {
      throw new IllegalArgumentException("repeat must be at least 1, not " + repeat);
    }
    return scenario.blamedFor(
        entry ->
            new Measurement(
                    Script.read(entry), plugins.with(StandIns.read(entry)), repeat, patience)
                .take(scenario.name()));
  }
}
