package dev.formwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.scope.Scope;
import dev.formwork.template.spi.BindingChange;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.template.spi.Lifecycle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.testng.annotations.Test;

public class HarnessTest {
  public static final class Stepper implements Lifecycle.Checking {
    public int value;
    public int step;
    public String label;
    public Consumer<Map<String, Object>> onStep;
    final List<String> hooks = new ArrayList<>();
    int checks;

    public void up() {
      value = Math.addExact(value, step);
      onStep.accept(Map.of("to", value));
    }

    @Override
    public void onChanges(Map<String, BindingChange> changes) {
      hooks.add("changes " + changes.keySet());
    }

    @Override
    public void onInit() {
      hooks.add("init");
    }

    @Override
    public void postLink() {
      hooks.add("postLink");
    }

    @Override
    public void doCheck() {
      checks++;
    }

    @Override
    public void onDestroy() {
      hooks.add("destroy");
    }
  }

  public static final class Clock {
    public int ticks;

    Clock(Scope scope) {
      scope.interval(Duration.ofSeconds(1), () -> ticks++);
    }
  }

  private static final Component STEPPER =
      Component.of(
          "number-stepper",
          ComponentDefinition.parse(
              "number-stepper.html",
              """
              <fw-component bindings="{value: '=', step: '<by', label: '@', onStep: '&'}">
              <button ng-click="$ctrl.up()">{{$ctrl.label}} {{$ctrl.value}}</button>"""),
          host -> new Stepper());

  @Test
  public void drivesAComponentsHooks() {
    Stepper stepper;
    try (Harness harness = Harness.of(STEPPER).bind("step", 1).bind("label", "Nights").start()) {
      stepper = harness.controller(Stepper.class);
      harness.set("step", 2);
      int before = stepper.checks;
      harness.digest();
      assertThat(stepper.checks).isGreaterThan(before);
    }

    assertThat(stepper.hooks)
        .containsExactly("changes [step, label]", "init", "postLink", "changes [step]", "destroy");
  }

  @Test
  public void showsWhatComesOutOfAComponent() {
    List<Object> steps = new ArrayList<>();
    Harness.Setup setup =
        Harness.of(STEPPER).bind("value", 1).bind("step", 2).bind("label", "Nights");
    try (Harness harness = setup.on("onStep", locals -> steps.add(locals.get("to"))).start()) {
      harness.click("button");

      assertThat(harness.text()).isEqualTo("Nights 3");
      assertThat(harness.get("value", int.class)).isEqualTo(3);
      assertThat(steps).containsExactly(3.0);
    }
  }

  @Test
  public void runsAControllerOnAVirtualClock() {
    Controller clock = Controller.of(Clock.class, host -> new Clock(host.scope()));
    try (Harness harness =
        Harness.of(clock).bind("unit", "s").content("{{vm.ticks}} {{unit}}").start()) {
      assertThat(harness.advance(Duration.ofSeconds(3)).text()).isEqualTo("3 s");
    }
  }

  @Test
  public void aFailureIsThrownByTheStepThatCausedIt() {
    try (Harness harness =
        Harness.of(STEPPER).bind("value", Integer.MAX_VALUE).bind("step", 1).start()) {
      assertThatThrownBy(() -> harness.click("button")).hasMessageContaining("overflow");
    }
    assertThatThrownBy(() -> Harness.of(STEPPER).bind("stop", 1)).hasMessageContaining("\"stop\"");
  }
}
