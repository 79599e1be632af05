package dev.formwork.testkit;

import dev.formwork.plugin.Plugins;
import dev.formwork.testkit.internal.play.Playback;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.testkit.internal.script.Script;
import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.testkit.internal.standin.StandIns;
import dev.formwork.value.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plays scenarios on the real engine, with a virtual clock, in UTC and US English.
 *
 * <pre>{@code
 * ScenarioPlayer player = new ScenarioPlayer(Plugins.of(new PostcodeRule()));
 * for (Scenario scenario : ScenarioFile.read(Path.of("postcode.json"))) {
 *   assertThat(player.check(scenario)).isEmpty();
 * }
 * }</pre>
 *
 * <p>What goes wrong in the form, such as a broken expression, is part of the snapshot, under
 * {@code errors}. Only a fault of the scenario itself, such as a selector that matches nothing,
 * stops a play. A player holds no state, so threads may share one.
 */
public final class ScenarioPlayer {
  private final Plugins plugins;
  private final boolean pollEverything;

  /** Makes a player whose forms have these plugins, below each scenario's own stand-ins. */
  public ScenarioPlayer(Plugins plugins) {
    this(plugins, false);
  }

  private ScenarioPlayer(Plugins plugins, boolean pollEverything) {
    this.plugins = plugins;
    this.pollEverything = pollEverything;
  }

  /** Returns a player whose digest runs every watcher on every pass. It should see the same. */
  public ScenarioPlayer pollingEverything() {
    return new ScenarioPlayer(plugins, true);
  }

  /**
   * Returns a snapshot after loading and one after each step.
   *
   * @throws ScenarioException if the scenario cannot be played
   */
  public List<Snapshot> play(Scenario scenario) {
    return scenario.blamedFor(this::snapshots);
  }

  /**
   * Plays a scenario and returns where it departs from its {@code expected} list.
   *
   * @throws ScenarioException if it cannot be played, or lacks a snapshot to expect for each step
   */
  public List<Difference> check(Scenario scenario) {
    List<Snapshot> observed = play(scenario);
    List<Snapshot> expected = scenario.blamedFor(entry -> expected(entry, observed.size()));
    List<Difference> differences = new ArrayList<>();
    for (int step = 0; step < observed.size(); step++) {
      differences.addAll(
          observed.get(step).differencesFrom(expected.get(step), scenario.name(), step));
    }
    return List.copyOf(differences);
  }

  /**
   * Plays a scenario and returns one line of JSON: its {@code name}, and either what was {@code
   * observed} or the {@code failure} that kept it from being played.
   */
  public String replay(Scenario scenario) {
    Map<String, Object> line = new LinkedHashMap<>();
    line.put("name", scenario.name());
    try {
      line.put("observed", play(scenario).stream().map(Snapshot::content).toList());
    } catch (ScenarioException e) {
      line.put("failure", e.reason());
    }
    return Json.writeAll(line);
  }

  private List<Snapshot> snapshots(Entry scenario) {
    Script script = Script.read(scenario);
    Plugins all = plugins.with(StandIns.read(scenario));
    return Playback.play(script, all, pollEverything).stream().map(Snapshot::new).toList();
  }

  private static List<Snapshot> expected(Entry scenario, int count) {
    Entry list = scenario.get("expected");
    List<Snapshot> expected =
        list.items(entry -> new Snapshot(entry.<@Nullable Object>members(Entry::value)));
    if (expected.size() != count) {
      throw new UnplayableException(
          "expected must hold %d (one snapshot after loading, one after each step), but holds %d%s"
              .formatted(
                  count,
                  expected.size(),
                  expected.isEmpty() ? "; replay the scenario to get them" : ""));
    }
    return expected;
  }
}
