package dev.formwork.tools.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.launcher.spi.Terminal;
import dev.formwork.plugin.Plugins;
import dev.formwork.testkit.Profiler;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.testng.annotations.Test;

public class ProfileRunTest {
  private static final String ROWS =
      """
      {"name": "rows", "model": {"rows": [1, 2, 3]},
       "template": "<input ng-model=name>{{name}}\\n<p ng-repeat='row in rows'>{{row | live}}</p>",
       "steps": [{"do": "type", "on": "input", "text": "a"},
                 {"do": "type", "on": "input", "text": "b"}]}
      """;
  private static final String LOST =
      """
      {"name": "lost", "template": "<p></p>", "steps": [{"do": "click", "on": "#nowhere"}]}
      """;

  private record Outcome(int status, String out, String err) {}

  private static final class Live implements Filter {
    @Override
    public String name() {
      return "live";
    }

    @Override
    public boolean isStateful() {
      return true;
    }

    @Override
    public @Nullable Object apply(
        @Nullable Object input, List<@Nullable Object> arguments, Environment caller) {
      return input;
    }
  }

  @Test
  public void namesTheStepsTheExpressionsAndWhySomeArePolled() throws IOException {
    Outcome outcome = profile(".json", "[" + ROWS + "]", false);

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .containsSubsequence("rows", "watchers  6 (3 polled)", "load", "all rounds on one form")
        .containsPattern("µs +2 +8 +2  2\\. type \"b\" on input|ms +2 +8 +2  2\\. type")
        .containsPattern("% +3 +12 +0  template:2:30  row \\| live")
        .containsSubsequence(
            "Polled", "3  template:2:30", "because it uses the stateful filter live");
  }

  @Test
  public void printsALineOfJsonForEachScenarioAndGoesOnAfterAFailure() throws IOException {
    Outcome outcome = profile(".json", "[" + LOST + "," + ROWS + "]", true);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("\"lost\": step 1: nothing matches #nowhere");
    List<?> lines = outcome.out().lines().map(Json::parse).toList();
    assertThat(lines).hasSize(2);
    assertThat(Values.keys(lines.get(0))).containsExactly("name", "failure");
    assertThat(Values.property(lines.get(1), "watchers")).isEqualTo(6.0);
    assertThat(Values.toNumber(Values.property(lines.get(1), "loadMicros"))).isPositive();
    assertThat(Values.toNumber(Values.property(lines.get(1), "stepMicros"))).isPositive();
  }

  @Test
  public void profilesTheLoadingOfATemplateAndShowsItsErrors() throws IOException {
    Outcome outcome = profile(".html", "{{1 + a}} <p ng-repeat='x in [1, 1]'></p>", false);

    assertThat(outcome.out())
        .containsSubsequence("while loading", ".html:1:3  1 + a", "Errors", "cannot tell item 2")
        .doesNotContain("Steps");
  }

  private static Outcome profile(String suffix, String content, boolean json) throws IOException {
    Path file = Files.writeString(Files.createTempFile("profile", suffix), content);
    try {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));
      Profiler profiler = new Profiler(Plugins.of(new Live())).cold();
      int status = new ProfileRun(profiler, terminal).profile(List.of(file), 3, json);
      return new Outcome(status, out.toString(), err.toString());
    } finally {
      Files.delete(file);
    }
  }
}
