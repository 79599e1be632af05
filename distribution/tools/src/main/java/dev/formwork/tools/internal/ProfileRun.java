package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.testkit.Profile;
import dev.formwork.testkit.Profiler;
import dev.formwork.testkit.Scenario;
import dev.formwork.testkit.ScenarioException;
import dev.formwork.testkit.ScenarioFile;
import java.nio.file.Path;
import java.util.List;

/** {@code formwork profile}: prints each scenario's profile as soon as it has been taken. */
final class ProfileRun {
  private final Profiler profiler;
  private final Terminal terminal;

  ProfileRun(Profiler profiler, Terminal terminal) {
    this.profiler = profiler;
    this.terminal = terminal;
  }

  /** Returns the exit status. */
  int profile(List<Path> files, int repeat, boolean json) {
    ScenarioFiles scenarios = ScenarioFiles.read(files, ProfileRun::scenariosIn, terminal);
    int status = 0;
    for (Scenario scenario : scenarios.all()) {
      try {
        Profile profile = profiler.profile(scenario, repeat);
        terminal.out().println(json ? ProfileJson.of(profile) : ProfileText.of(profile));
      } catch (ScenarioException e) {
        status = 1;
        terminal.complain(String.valueOf(e.getMessage()));
        if (json) {
          terminal.out().println(ProfileJson.failure(scenario.name(), e.reason()));
        }
      }
      terminal.out().flush();
    }
    return scenarios.complete() ? status : ScenarioFiles.UNREADABLE;
  }

  private static List<Scenario> scenariosIn(Path file) {
    boolean template = file.toString().matches("(?is).*\\.html?");
    return template ? List.of(ScenarioFile.loading(file)) : ScenarioFile.read(file);
  }
}
