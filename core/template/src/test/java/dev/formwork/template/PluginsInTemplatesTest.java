package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.BindingChange;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.Lifecycle;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.testng.annotations.Test;

public class PluginsInTemplatesTest {
  /** A controller as an application would write it. */
  public static final class Counter implements Lifecycle {
    private final List<String> log = new ArrayList<>();
    private int count;

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }

    public void add(int more) {
      count += more;
    }

    @Override
    public void onChanges(Map<String, BindingChange> changes) {
      changes.forEach((name, change) -> log.add(name + "=" + change.currentValue()));
    }

    @Override
    public void onInit() {
      log.add("init");
    }

    @Override
    public void postLink() {
      log.add("linked");
    }

    @Override
    public void onDestroy() {
      log.add("destroyed");
    }
  }

  private record Box(ComponentDefinition definition, Supplier<Object> maker) implements Component {
    @Override
    public String name() {
      return "count-box";
    }

    @Override
    public Object createController(Host host) {
      return maker.get();
    }
  }

  private record Tally(String name) implements Controller {
    @Override
    public Object create(Host host) {
      return new Counter();
    }
  }

  private record Echo(String name) implements AttributeDirective {
    @Override
    public void link(Host host) {
      host.observe(name, value -> host.setAttribute("aria-label", value));
      host.on("click", event -> host.setClass("in-form", host.form().isPresent()));
    }
  }

  @Test
  public void bindsAJavaControllerAndCallsItsHooksInOrder() {
    Counter counter = new Counter();
    ComponentDefinition definition =
        ComponentDefinition.of("{{$ctrl.count}}").withBinding("count", "<");
    OpenTemplate form =
        new OpenTemplate(
            "<count-box ng-if='n' count='n'></count-box>",
            "n = 1",
            new Box(definition, () -> counter));

    form.apply("n = 2");
    assertThat(form.text()).isEqualTo("2");
    form.apply("n = 0");

    assertThat(counter.log)
        .containsExactly("count=1.0", "init", "linked", "count=2.0", "destroyed");
  }

  @Test
  public void carriesAJavaFieldOutThroughATwoWayBinding() {
    ComponentDefinition definition =
        ComponentDefinition.of("<b ng-click='$ctrl.add(2)'></b>").withBinding("count", "=");
    OpenTemplate form =
        new OpenTemplate(
            "<count-box count='n'></count-box>{{n}}", "n = 1", new Box(definition, Counter::new));

    form.send(new ViewEvent.Clicked(form.first("b").id()));

    assertThat(form.text()).isEqualTo("3");
  }

  @Test
  public void letsAControllerCheckForChangesInEveryDigest() {
    List<String> checks = new ArrayList<>();
    Lifecycle.Checking controller = () -> checks.add("check");
    OpenTemplate form =
        new OpenTemplate(
            "<count-box></count-box>", "", new Box(ComponentDefinition.of(""), () -> controller));
    checks.clear();

    form.apply("unrelated = 1");

    assertThat(checks).hasSize(1);
  }

  @Test
  public void takesComponentsFromEachViewsOwnPlugins() {
    Template template = Template.compile("a.html", "<count-box>none</count-box>");

    assertThat(
            new OpenTemplate(template, "", new Box(ComponentDefinition.of("old"), Counter::new))
                .text())
        .isEqualTo("old");
    assertThat(
            new OpenTemplate(template, "", new Box(ComponentDefinition.of("new"), Counter::new))
                .text())
        .isEqualTo("new");
    assertThat(new OpenTemplate(template, "").text()).isEqualTo("none");
  }

  @Test
  public void stopsAComponentThatContainsItself() {
    Box endless = new Box(ComponentDefinition.of("<count-box></count-box>"), Counter::new);
    OpenTemplate form = new OpenTemplate("<count-box></count-box>{{1 + 1}}", "", endless);

    assertThat(form.errorCodes()).containsExactly("infdig");
    assertThat(form.text()).isEqualTo("2");
  }

  @Test
  public void givesANamedControllerToTheElementAndWhatItIncludes() {
    String html =
        """
        <script type='text/ng-template' id='t'><b ng-click='vm.add(5)'>{{vm.count}}</b></script>\
        <p ng-controller='Tally as vm' ng-include="'t'"></p>[{{vm.count}}]\
        """;
    OpenTemplate form = new OpenTemplate(html, "", new Tally("Tally"));

    form.send(new ViewEvent.Clicked(form.first("b").id()));

    assertThat(form.text()).isEqualTo("5[]");
  }

  @Test
  public void letsADirectiveObserveAttributesAndHearEvents() {
    OpenTemplate form =
        new OpenTemplate("<form><p data-echo-to='n {{n}}'>", "n = 1", new Echo("echo-to"));

    form.apply("n = 2");
    form.send(new ViewEvent.Clicked(form.first("p").id()));

    assertThat(form.first("p").attribute("aria-label")).contains("n 2");
    assertThat(form.first("p").hasClass("in-form")).isTrue();
  }
}
