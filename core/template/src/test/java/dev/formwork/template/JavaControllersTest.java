package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.expression.Filter;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.standard.StandardRules;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.template.spi.Host;
import dev.formwork.template.spi.Lifecycle;
import dev.formwork.template.spi.ModelValue;
import dev.formwork.value.Values;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.testng.annotations.Test;

public class JavaControllersTest {
  public record Line(String item, int count, BigDecimal price, LocalDate due, DayOfWeek day) {}

  public static final class Checkout {
    public final CompletableFuture<Integer> answer = new CompletableFuture<>();
    public String name = "Mara";
    public int quote;
    public Line last;
    private final Host host;

    Checkout(Host host) {
      this.host = host;
    }

    public String getGreeting() {
      return "Hi " + name;
    }

    public List<Line> twice(Line line) {
      last = line;
      return List.of(line, line);
    }

    public CompletionStage<Void> fetch() {
      return answer.thenAccept(price -> quote = price);
    }

    public void store() {
      ModelValue<Integer> total = host.model("order.total", int.class, 1);
      var unused = host.await(answer).thenAccept(price -> total.update(sum -> sum + price));
    }
  }

  public record Address(String city, int floor) {}

  public record Moved(String to) {}

  public static final class Editor {
    public Address address;
    public Address home;
    public int limit = 7;
    public Consumer<Moved> onMove;

    public void move(String city) {
      address = new Address(city, address.floor());
      onMove.accept(new Moved(city));
    }
  }

  private Checkout checkout;

  private OpenTemplate open(String use, String content) {
    return new OpenTemplate(
        "<div ng-controller='" + use + "'>" + content + "</div>",
        "",
        Controller.of(Checkout.class, host -> checkout = new Checkout(host)));
  }

  private static void click(OpenTemplate form) {
    form.send(new ViewEvent.Clicked(form.first("button").id()));
  }

  private static OpenTemplate withRules(String html, String setUp, Plugin plugin) {
    Stream<Plugin> all = Stream.concat(StandardRules.all().stream(), Stream.of(plugin));
    return new OpenTemplate(html, setUp, all.toArray(Plugin[]::new));
  }

  @Test
  public void convertsArgumentsAndResults() {
    OpenTemplate form =
        open(
            "Checkout as vm",
            """
            <p ng-init="lines = vm.twice({item: 'tea', count: '2', price: 0.1, due: '2026-03-01',
                day: 'MONDAY'})">{{lines[1].count + 1}} {{lines[0].due | date:'d MMM'}}</p>""");

    assertThat(form.text()).isEqualTo("3 1 Mar");
    assertThat(checkout.last)
        .isEqualTo(
            new Line("tea", 2, new BigDecimal("0.1"), LocalDate.of(2026, 3, 1), DayOfWeek.MONDAY));
  }

  @Test
  public void withoutAnAliasTheMembersAreNamesOfTheScope() {
    OpenTemplate form = open("Checkout", "<input ng-model='name'><p ng-if='true'>{{greeting}}</p>");

    form.send(new ViewEvent.Typed(form.first("input").id(), "Zoë"));

    assertThat(checkout.name).isEqualTo("Zoë");
    assertThat(form.text()).isEqualTo("Hi Zoë");
  }

  @Test
  public void aJavaPropertyDoesNotUndoWhatIsBeingTyped() {
    OpenTemplate form =
        withRules(
            """
            <p ng-controller="Checkout as vm"><input ng-model="vm.name" minlength="3">\
            <textarea ng-model="vm.quote"></textarea></p>""",
            "",
            Controller.of(Checkout.class, host -> checkout = new Checkout(host)));

    form.send(new ViewEvent.Typed(form.first("input").id(), "Z"));
    form.send(new ViewEvent.Typed(form.first("textarea").id(), "07"));

    assertThat(form.first("input").value()).isEqualTo("Z");
    assertThat(checkout.name).isNull();
    assertThat(form.first("textarea").value()).isEqualTo("07");
    assertThat(checkout.quote).isEqualTo(7);
  }

  @Test
  public void aReturnedStageBringsADigestWhenItEnds() {
    OpenTemplate form = open("Checkout", "<button ng-click='fetch()'>{{quote}}</button>");
    click(form);

    checkout.answer.complete(42);

    assertThat(form.text()).isEqualTo("42");
  }

  @Test
  public void aReturnedStageThatFailsIsReported() {
    OpenTemplate form = open("Checkout", "<button ng-click='fetch()'></button>");
    click(form);

    checkout.answer.completeExceptionally(new IllegalStateException("no quote"));

    assertThat(form.errors).extracting(Throwable::getMessage).containsExactly("no quote");
  }

  @Test
  public void whatFollowsAnAwaitedStageMayChangeTheModel() {
    OpenTemplate form = open("Checkout", "<button ng-click='store()'>{{order.total}}</button>");
    click(form);
    assertThat(form.text()).isEqualTo("1");

    checkout.answer.complete(41);

    assertThat(form.text()).isEqualTo("42");
    assertThat(form.scope.eval("order.total")).isEqualTo(42.0);
  }

  @Test
  public void bindingsAreConvertedBothWaysAndTheModelStaysPlain() {
    String file =
        """
        <fw-component bindings="{address: '=', home: '<', limit: '<', onMove: '&'}">\
        <button ng-click="$ctrl.move('Oslo')">\
        {{$ctrl.address.city}} {{$ctrl.home.floor}} {{$ctrl.limit}}</button>""";
    OpenTemplate form =
        new OpenTemplate(
            "<editor address='a' home='a' on-move='moved = to'></editor>",
            "a = {id: 9, city: 'Lima', floor: '2'}",
            Component.of("editor", ComponentDefinition.parse("e", file), host -> new Editor()));
    assertThat(form.text()).isEqualTo("Lima 2 7");

    form.apply("a.floor = 3; a.city = 'Rome'");
    assertThat(form.text()).isEqualTo("Rome 3 7");

    click(form);
    assertThat(form.scope.get("a")).isEqualTo(Map.of("id", 9.0, "city", "Oslo", "floor", 3.0));
    assertThat(form.scope.get("moved")).isEqualTo("Oslo");
    assertThat(form.errors).isEmpty();
  }

  @Test
  public void aComponentFileKeepsItsLinesAndLocatesAWrongDeclaration() {
    String template =
        ComponentDefinition.parse("c.html", "<fw-component\n transclude>{{a b}}").template();

    assertThatThrownBy(() -> Template.compile("c.html", template))
        .hasMessageStartingWith("c.html:2:17");
    assertThatThrownBy(
            () -> ComponentDefinition.parse("c.html", "\n<fw-component bindings='{a: 1}'>"))
        .hasMessageContainingAll("c.html:2:1", "\"a\"");
  }

  @Test
  public void aDirectiveAddsRulesAndDirectivesWhileLinkingAndLater() {
    AttributeDirective rules =
        AttributeDirective.of(
            "field-rules",
            host -> {
              host.addDirective("required", "");
              host.addDirective("ng-disabled", "locked && mode != \"a\"");
              host.observe(
                  "field-rules",
                  most -> {
                    if (Values.isTruthy(most)) {
                      host.addDirective("ng-maxlength", Values.toText(most));
                    }
                  });
            });
    OpenTemplate form = withRules("<input ng-model='zip' field-rules='{{most}}'>", "", rules);
    ViewElement input = form.first("input");
    assertThat(input.model().orElseThrow().errors()).containsExactly("required");

    form.send(new ViewEvent.Typed(input.id(), "12345"));
    assertThat(input.model().orElseThrow().errors()).isEmpty();
    form.apply("most = 3; locked = true");

    assertThat(input.model().orElseThrow().errors()).containsExactly("maxlength");
    assertThat(input.attribute("disabled")).isPresent();
    assertThat(form.errors).isEmpty();
  }

  @Test
  public void aDirectiveThatShapesTheElementCannotBeAdded() {
    AttributeDirective late =
        AttributeDirective.of("late", host -> host.addDirective("ng-if", "a"));

    assertThat(new OpenTemplate("<p late></p>", "", late).errorCodes())
        .containsExactly("latedirective");
  }

  @Test
  public void aCustomControlRendersTheModelAndSetsItsViewValue() {
    AttributeDirective toggle =
        AttributeDirective.of(
            "toggle",
            host -> {
              ModelController control = host.control();
              control.setRenderer(() -> host.setClass("on", Values.isTruthy(control.viewValue())));
              host.on(
                  "click", event -> control.setViewValue(!Values.isTruthy(control.viewValue())));
            });
    OpenTemplate form = withRules("<button toggle ng-model='lit'></button>", "lit = true", toggle);
    assertThat(form.first("button").hasClass("on")).isTrue();

    click(form);

    assertThat(form.scope.get("lit")).isEqualTo(false);
    assertThat(form.first("button").hasClass("ng-dirty")).isTrue();
  }

  @Test
  public void theBuiltInFiltersOutlastAnySwap() {
    OpenTemplate form = new OpenTemplate("{{word | uppercase}}", "word = 'a'");

    form.scope.digest().usePlugins(Plugins.of(Filter.of("other", (input, arguments) -> input)));
    form.apply("word = 'b'");

    assertThat(form.text()).isEqualTo("B");
  }

  public record Counter(List<String> calls) implements Lifecycle {
    @Override
    public void onInit() {
      calls.add("init");
    }
  }

  @Test
  public void callsTheHooksOfAControllerThatEqualsOneItAttached() {
    List<String> calls = new ArrayList<>();
    Controller counter =
        Controller.of(
            Counter.class,
            host -> {
              host.attach(new Counter(calls));
              return new Counter(calls);
            });

    Template.compile("t.html", "<p ng-controller='Counter'></p>")
        .open(Digest.builder().plugins(Plugins.of(counter)).build().root());

    assertThat(calls).containsExactly("init", "init");
  }
}
