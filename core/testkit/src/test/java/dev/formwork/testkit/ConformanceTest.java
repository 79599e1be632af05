package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugins;
import dev.formwork.standard.StandardRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Plays what AngularJS was recorded doing, in both digest modes. */
public class ConformanceTest {
  private static final Path CASES = Path.of("../../conformance/cases");

  private final ScenarioPlayer player = new ScenarioPlayer(Plugins.of(StandardRules.all()));

  @DataProvider
  Object[] scenarios() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      Object[] scenarios = files.sorted().flatMap(f -> ScenarioFile.read(f).stream()).toArray();
      assertThat(scenarios).isNotEmpty();
      return scenarios;
    }
  }

  @Test(dataProvider = "scenarios")
  public void theTrackedDigestDoesWhatAngularJsDid(Scenario scenario) {
    assertThat(player.check(scenario)).isEmpty();
  }

  @Test(dataProvider = "scenarios")
  public void thePollingDigestDoesWhatAngularJsDid(Scenario scenario) {
    assertThat(player.pollingEverything().check(scenario)).isEmpty();
  }
}
