package dev.formwork.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.Rig;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import java.util.List;
import org.testng.annotations.Test;

public class EditCostTest {
  @Test
  public void editInTenThousandFieldsEvaluatesNoMoreWatchersThanInAHundred() {
    long small = evaluationsOfOneEdit(100, false);
    assertThat(small).isPositive();
    assertThat(evaluationsOfOneEdit(10_000, false)).isLessThanOrEqualTo(small);
  }

  @Test
  public void pollingEverythingEvaluatesEveryWatcher() {
    assertThat(evaluationsOfOneEdit(100, true)).isGreaterThan(300);
  }

  /** The edit makes the whole form invalid, and every field asks whether it was submitted. */
  private static long evaluationsOfOneEdit(int fields, boolean pollEverything) {
    Rig rig = new Rig(pollEverything);
    Scope scope = rig.scope;
    FormController form = new FormController(scope, "f");
    scope.set("f", form);
    List<Object> formValid = rig.seen(scope, Watch.of("f.$valid"));
    scope.apply(
        () -> {
          for (int i = 0; i < fields; i++) {
            form.field("x" + i, "m.x" + i).rule("short", String.class, text -> text.length() < 4);
            rig.seen(scope.child(), Watch.of("m.x" + i));
            rig.seen(scope, Watch.of("f.$submitted || f.x" + i + ".$error.short"));
          }
          scope.eval("m = {}");
        });
    ModelController field = form.fields().get(fields / 2);
    long evaluations = rig.evaluationsDuring(() -> field.setViewValue("too long"));
    assertThat(formValid).containsExactly(true, false);
    return evaluations;
  }
}
