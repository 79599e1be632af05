package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.plugin.Plugins;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ScenarioPlayerTest {
  private final ScenarioPlayer player = new ScenarioPlayer(Plugins.none());

  @Test
  public void eachDifferenceNamesItsStepAndKey() {
    Scenario scenario =
        scenario(
            """
            'template': '<input ng-model=city>', 'observe': ['city', '-0'],
            'steps': [{'do': 'type', 'on': 'input', 'text': 'Oslo'}],
            'expected': [
              {'fields': [{'text': ''}], 'text': '', 'values': {'city': null, '-0': 0.0}},
              {'values': {'city': 'Oslo', '-0': 0}, 'text': '', 'fields': [{'text': 'Lima'}]}]
            """);

    assertThat(player.check(scenario))
        .containsExactly(
            new Difference("s", 0, "values.city", "null", "nothing"),
            new Difference("s", 1, "fields[0].text", "\"Lima\"", "\"Oslo\""));
  }

  @Test
  public void aStepThatFindsNothingNamesAnEarlierFailure() {
    Scenario scenario =
        scenario(
            "'template': '<p ng-controller=Gone></p>', 'steps': [{'do': 'click', 'on': 'select'}]");

    assertThatThrownBy(() -> player.play(scenario))
        .hasMessageContainingAll("nothing matches select; the form had failed before", "Gone");
  }

  @Test
  public void aScenarioThatExpectsNothingDoesNotPass() {
    assertThatThrownBy(() -> player.check(scenario("'template': 'a'")))
        .isInstanceOf(ScenarioException.class)
        .hasMessageStartingWith("cases.json:1:2: \"s\": expected must hold 1")
        .hasMessageEndingWith("replay the scenario to get them");
  }

  @Test
  public void everyPlayStartsFromTheModelAsItWasWritten() {
    Scenario scenario =
        scenario(
            """
            'template': '{{rows.length}}', 'model': {'rows': []},
            'steps': [{'do': 'eval', 'expression': 'rows.push(1)'}]
            """);
    player.play(scenario);

    assertThat(player.replay(scenario))
        .isEqualTo(
            """
            {"name":"s","observed":[{"text":"0","fields":[]},{"text":"1","fields":[]}]}\
            """);
  }

  @DataProvider
  Object[][] faults() {
    return new Object[][] {
      {"'steps': {}", "steps must be an array, but is {}"},
      {"'steps': [{'do': 'jump'}]", "steps[0].do must be one of type, click"},
      {"'steps': [{'do': 'wait', 'millis': -1}]", "steps[0].millis must be a whole number"},
      {"'steps': [{'do': 'type', 'on': 'p'}]", "steps[0].text must be text, but is missing"},
      {"'steps': [{'do': 'click', 'on': 'div'}]", "step 1: nothing matches div"},
      {"'steps': [{'do': 'click', 'on': 'select', 'index': 1}]", "step 1: index 1 is past"},
      {"'steps': [{'do': 'click', 'on': 'p:nope'}]", "is no CSS selector"},
      {"'steps': [{'do': 'choose', 'on': 'select', 'labels': ['b']}]", "step 1: no option"},
      {"'attributes': ['select']", "attributes[0] must be selector@attribute"},
      {"'validators': {'odd': {'valid': '1 +'}}", "validators.odd.valid is no expression"},
      {"'observe': ['1 +']", "cannot observe 1 +"},
      {"'observe': ['a = {}; a.a = a']", "it holds itself"},
    };
  }

  @Test(dataProvider = "faults")
  public void aFaultOfTheScenarioIsReplayedAsItsFailure(String members, String reason) {
    Scenario scenario = scenario("'template': '<select><option>a</select>', " + members);

    assertThat(player.replay(scenario)).startsWith("{\"name\":\"s\",\"failure\":").contains(reason);
  }

  private static Scenario scenario(String members) {
    String json = ("[{'name': 's', " + members + "}]").replace('\'', '"');
    return ScenarioFile.parse("cases.json", json).get(0);
  }

  @Test(timeOut = 300_000) // for a thread with the default stack
  public void playsInTheDeepestTreeThatTheLimitsAllow() {
    String part =
        "<script type=text/ng-template id=a>"
            + "<b>".repeat(255)
            + "<input ng-model=x>{{x}}</script>";
    Scenario scenario =
        scenario(
            """
            'template': '%s<div ng-include=part>', 'model': {'part': 'a'},
            'steps': [{'do': 'type', 'on': 'div b input', 'text': 'bottom'}]
            """
                .formatted(part + "<div>".repeat(254)));

    assertThat(player.replay(scenario)).contains("bottom").doesNotContain("infdig");
  }
}
