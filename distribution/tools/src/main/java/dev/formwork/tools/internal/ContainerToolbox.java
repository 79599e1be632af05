package dev.formwork.tools.internal;

import dev.formwork.launcher.spi.Terminal;
import dev.formwork.launcher.spi.Toolbox;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.testkit.Profiler;
import dev.formwork.testkit.ScenarioPlayer;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;

/** Runs each tool on the plugins that a served form would have. */
@Singleton
final class ContainerToolbox implements Toolbox {
  private final PluginRegistry registry;

  @Inject
  ContainerToolbox(PluginRegistry registry) {
    this.registry = registry;
  }

  @Override
  public int check(List<Path> paths, boolean json, Terminal terminal) {
    return new CheckRun(registry.plugins(), terminal).check(paths, json);
  }

  @Override
  public int test(List<Path> files, Terminal terminal) {
    return new TestRun(player(), terminal).play(files);
  }

  @Override
  public int replay(List<Path> files, Terminal terminal) {
    ScenarioPlayer player = player();
    ScenarioFiles scenarios = ScenarioFiles.read(files, terminal);
    scenarios.all().forEach(scenario -> terminal.out().println(player.replay(scenario)));
    return scenarios.complete() ? 0 : ScenarioFiles.UNREADABLE;
  }

  @Override
  public int profile(List<Path> files, int repeat, boolean json, Terminal terminal) {
    return new ProfileRun(new Profiler(registry.plugins()), terminal).profile(files, repeat, json);
  }

  private ScenarioPlayer player() {
    return new ScenarioPlayer(registry.plugins());
  }
}
