package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugins;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ProfilerTest {
  private static final String TYPE_A = "{\"do\": \"type\", \"on\": \"input\", \"text\": \"a\"}";
  private static final String CLICK = "{\"do\": \"click\", \"on\": \"button\"}";

  @DataProvider
  Object[][] stepsThatCannotBeRepeated() {
    return new Object[][] {
      {"<input ng-model=name>{{name}}", TYPE_A},
      {"<button ng-repeat='x in rows' ng-click='rows.shift()'></button>", CLICK},
      {"<button ng-click='rows.push({})'></button><p ng-repeat='x in rows'>{{$index}}</p>", CLICK},
      {"<button ng-click='rows.push(3)'>{{rows.length}}</button><p ng-repeat='x in rows'>", CLICK},
      {"<button ng-click='n = n + 1' ng-disabled='n == 5'>{{n}}</button>", CLICK},
    };
  }

  @Test(dataProvider = "stepsThatCannotBeRepeated")
  public void neverTimesAStepThatHasNothingLeftToDo(String template, String step) {
    Profile profile = profile(template, step);

    assertThat(profile.reloaded()).isTrue();
    assertThat(profile.steps().get(0).changes()).isPositive();
  }

  @Test
  public void playsStepsThatComeFullCircleOnOneForm() {
    Profile profile =
        profile(
            "<input ng-model=name>{{name}} {{rows.length}}",
            TYPE_A + "," + TYPE_A.replace("a\"", "b\""));

    assertThat(profile.reloaded()).isFalse();
    assertThat(profile.watchers()).isEqualTo(3);
    assertThat(profile.steps()).extracting(Profile.Step::evaluations).containsExactly(2L, 2L);
    assertThat(profile.readings())
        .filteredOn(reading -> reading.description().equals("rows.length"))
        .singleElement()
        .satisfies(idle -> assertThat(idle.evaluations()).isZero());
  }

  private static Profile profile(String template, String steps) {
    String file =
        "[{\"name\": \"n\", \"model\": {\"rows\": [1, 2]}, \"template\": \"%s\", \"steps\": [%s]}]"
            .formatted(template, steps);
    return new Profiler(Plugins.none()).cold().profile(ScenarioFile.parse("f", file).get(0), 5);
  }
}
