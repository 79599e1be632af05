package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.testkit.Difference;
import dev.formwork.testkit.Scenario;
import dev.formwork.testkit.ScenarioException;
import dev.formwork.testkit.ScenarioPlayer;
import java.nio.file.Path;
import java.util.List;

/** {@code formwork test}: says nothing of a scenario that passes, and ends with the totals. */
final class TestRun {
  private final ScenarioPlayer player;
  private final Terminal terminal;

  TestRun(ScenarioPlayer player, Terminal terminal) {
    this.player = player;
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int play(List<Path> files) {
    ScenarioFiles scenarios = ScenarioFiles.read(files, terminal);
    int failed = 0;
    for (Scenario scenario : scenarios.all()) {
      List<String> faults = faultsOf(scenario);
      if (!faults.isEmpty()) {
        failed++;
        terminal.out().println("FAILED " + scenario.location());
        faults.forEach(fault -> terminal.out().print(fault.indent(2)));
        terminal.out().println();
      }
    }
    if (scenarios.complete() || !scenarios.all().isEmpty()) {
      terminal.out().println(scenarios.all().size() - failed + " passed, " + failed + " failed");
    }
    if (!scenarios.complete()) {
      return ScenarioFiles.UNREADABLE;
    }
    return failed == 0 ? 0 : 1;
  }

  private List<String> faultsOf(Scenario scenario) {
    try {
      return player.check(scenario).stream().map(Difference::toString).toList();
    } catch (ScenarioException e) {
      return List.of(scenario.name() + " cannot be played: " + e.reason());
    }
  }
}
