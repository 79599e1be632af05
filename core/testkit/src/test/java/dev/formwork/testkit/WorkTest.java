package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugins;
import dev.formwork.standard.StandardRules;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** Guards speed by counting work: a step does exactly as much in a large form as in a small one. */
public class WorkTest {
  private static final String INVOICE =
      """
      <form name="invoice">
        <div ng-repeat="entry in entries track by entry.id" ng-form="part"
             ng-class="{wrong: part.$invalid}">
          <input id="what" name="what" ng-model="entry.what" required ng-maxlength="10">
          <p ng-messages="part.what.$error"><b ng-message="required">Say what.</b></p>
          <input id="hours" name="hours" type="number" min="1" ng-model="entry.hours">
          <input name="why" ng-model="entry.why" ng-required="entry.hours > 8">
          {{entry.hours * 40 | currency}} <i ng-if="numbered">{{$index + 1}}</i>
        </div>
        <button ng-disabled="invoice.$invalid">Bill {{entries.length}} entries</button>
      </form>
      """;

  @DataProvider
  Object[][] steps() {
    return new Object[][] {
      {type("#what", "paint"), 1, 4},
      {type("#what", ""), 5, 7},
      {type("#hours", "9"), 6, 8},
      {eval("entries.push({id: -1, what: 'more'})"), 13, 2},
      {eval("entries.unshift({id: -1, what: 'more'})"), 13, 2},
      {eval("entries.splice(1, 1)"), 3, 2},
    };
  }

  @Test(dataProvider = "steps")
  public void aStepCostsTheSameHoweverManyRowsThereAre(
      Map<String, String> step, int evaluations, int changes) {
    for (int rows : List.of(3, 120)) {
      Profile.Step cost = profile(rows, false, step).steps().get(0);
      assertThat(List.of(cost.evaluations(), cost.changes()))
          .as("evaluations and changes with %d rows", rows)
          .containsExactly((long) evaluations, (long) changes);
    }
  }

  @Test
  public void rowsThatShowTheirIndexGetOneChangeEachWhenItShifts() {
    Profile.Step cost = profile(50, true, eval("entries.shift()")).steps().get(0);

    assertThat(cost.changes()).isEqualTo(49 + 2);
  }

  @Test
  public void loadingCostsTheSameForEachRowAndPollsNothing() {
    Profile small = profile(10, false, eval("1"));
    Profile large = profile(110, false, eval("1"));

    assertThat(large.watchers() - small.watchers()).isEqualTo(100 * 8);
    assertThat(large.load().evaluations() - small.load().evaluations()).isEqualTo(100 * 10);
    assertThat(large.load().passes()).isEqualTo(small.load().passes());
    assertThat(large.steps().get(0).evaluations()).isZero();
  }

  private static Map<String, String> type(String selector, String text) {
    return Map.of("do", "type", "on", selector, "text", text);
  }

  private static Map<String, String> eval(String expression) {
    return Map.of("do", "eval", "expression", expression);
  }

  private static Profile profile(int rows, boolean numbered, Map<String, String> step) {
    List<?> entries =
        IntStream.range(0, rows).mapToObj(id -> Map.of("id", id, "what", "w", "hours", 2)).toList();
    Map<String, ?> model = Map.of("entries", entries, "numbered", numbered);
    Map<String, ?> scenario =
        Map.of("name", "invoice", "template", INVOICE, "model", model, "steps", List.of(step));
    String file = Json.writeAll(Values.fromJava(List.of(scenario)));
    Profiler profiler = new Profiler(Plugins.of(StandardRules.all())).cold();
    Profile profile = profiler.profile(ScenarioFile.parse("invoice.json", file).get(0), 1);
    assertThat(profile.errors()).isEmpty();
    return profile;
  }
}
