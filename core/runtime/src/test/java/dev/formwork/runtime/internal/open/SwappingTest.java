package dev.formwork.runtime.internal.open;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.expression.Filter;
import dev.formwork.message.MessageProvider;
import dev.formwork.plugin.Plugin;
import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.FieldError;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.scope.Digest;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.value.Json;
import dev.formwork.value.Values;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class SwappingTest {
  private static final String NAME = "<input id=name ng-model='name'>";

  private RuntimeFixture runtime;

  @BeforeMethod
  void start() {
    runtime = new RuntimeFixture();
  }

  private static Controller shop() {
    return Controller.of(
        "Shop", Object.class, host -> Json.parse("{\"sizes\":[\"S\",\"M\"],\"rows\":[{}]}"));
  }

  private static Component zipBox() {
    return Component.of(
        "zipBox", ComponentDefinition.of("<input id=zip ng-model='$ctrl.zip' minlength=5>"));
  }

  private static Filter shout(String mark) {
    return Filter.of("shout", (input, arguments) -> Values.display(input) + mark);
  }

  @DataProvider
  Object[][] plugins() {
    return new Object[][] {
      {shop(), "<p ng-controller='Shop as vm'></p>"},
      {zipBox(), "<zip-box></zip-box>"},
      {shout("!"), "<p ng-if='name | shout'></p>"},
      {shout("!"), "<p title='{{name | shout}}'></p>"},
      {AttributeDirective.of("strict", host -> {}), "<p data-strict></p>"},
      {new RuntimeFixture.PatternRule("iban", ".*"), "<p fw-requires='required, iban'></p>"},
    };
  }

  @Test(dataProvider = "plugins")
  public void failsClosedWhileAPluginIsGoneAndHealsWhenItIsBack(Plugin plugin, String use) {
    long offer = runtime.offer(5, plugin);
    Page page = runtime.open("<form>" + NAME + "</form>" + use);
    page.type("name", "Zoe");
    runtime.whiteboard.remove(offer);
    assertThat(lacksOf(page)).containsExactly(plugin.name());
    assertThat(lacksOf(new Page(runtime.forms.open("test", RuntimeFixture.VISITOR), "later")))
        .containsExactly(plugin.name());
    runtime.offer(6, plugin);
    assertThat(runtime.stored(page)).isEqualTo("{'name':'Zoe'}");
  }

  @Test
  public void namesThatNobodyEverOfferedDoNotStopASubmit() {
    Page page = runtime.open("<form ng-controller=X odd><x-y>{{1 | z}}</x-y>" + NAME + "</form>");
    page.type("name", "Zoe");
    assertThat(runtime.stored(page)).isEqualTo("{'name':'Zoe'}");
  }

  @Test
  public void aRequiredRuleThatWasNeverOfferedLeavesItsFieldUnchecked() {
    Page page = runtime.open("<form fw-requires=iban><input ng-model=a iban></form>", "{'a':'x'}");
    page.submit();
    assertThat(((SubmitOutcome.Unchecked) page.outcomes.get(0)).errors())
        .extracting(FieldError::path)
        .containsExactly("a");
    runtime.offer(5, new RuntimeFixture.PatternRule("iban", "x"));
    assertThat(runtime.stored(page)).isEqualTo("{'a':'x'}");
  }

  @Test
  public void aFormThatFailedToLinkIsRefusedAndLinkedAgain() {
    AtomicBoolean broken = new AtomicBoolean(true);
    runtime.offer(
        5,
        AttributeDirective.of(
            "strict",
            host -> {
              if (broken.get()) {
                throw new FormworkException("down", "the list of names cannot be read");
              }
            }));
    Page page = runtime.open("<form strict>" + NAME + "</form>");
    page.type("name", "Zoe");
    assertThat(lacksOf(page)).containsExactly("template");
    broken.set(false);
    assertThat(lacksOf(page)).containsExactly("template");
    assertThat(runtime.stored(page)).isEqualTo("{'name':'Zoe'}");
  }

  @Test
  public void aFormThatStoppedAtALimitIsRefused() {
    Page page =
        runtime.open(
            "<script type=text/ng-template id=a><i ng-include=\"'a'\"></i></script>"
                + "<form><b ng-include=\"'a'\"></b></form>");
    assertThat(lacksOf(page)).containsExactly("template");
  }

  @Test
  public void aFilterAndAControllerThatComeLaterStartWorking() {
    Page page =
        runtime.open(
            "<b ng-init='x = (1 | shout)'>{{x}}</b><i ng-controller='Shop as vm'>{{vm.sizes[1]}}");
    runtime.offer(5, shout("!"));
    assertThat(page.element("b").textContent()).isEqualTo("1!");
    runtime.offer(5, shop());
    assertThat(page.element("i").textContent()).isEqualTo("M");
  }

  @Test
  public void aMissingFilterIsNewsOnlyOnce() {
    MissingParts lacks = new MissingParts();
    var digest = Digest.builder();
    List<Boolean> news = new ArrayList<>();
    var scope = digest.onError(failure -> news.add(lacks.hear(failure))).build().root();
    scope.watch("a | shout:1", (now, before) -> {});
    scope.apply("a = 1");
    scope.apply("a = 2");
    assertThat(news).startsWith(true, false).containsOnlyOnce(true);
  }

  @Test
  public void aFilterIsReplacedInPlace() {
    runtime.offer(5, shout("!"));
    Page page = runtime.open(NAME + "<b>{{name | shout}}</b>");
    page.type("name", "Zoe");
    runtime.whiteboard.hold(6);
    runtime.offer(6, shout("?"));
    runtime.whiteboard.switchOver(List.of(6L), List.of(5L));
    assertThat(page.element("b").textContent()).isEqualTo("Zoe?");
    assertThat(page.view.revision()).isOne();
  }

  record Wording(String name, String required) implements MessageProvider {
    @Override
    public Optional<String> find(String key, Locale locale) {
      return Optional.of(required).filter(text -> key.equals("required"));
    }
  }

  @Test
  public void aMessageProviderIsReplacedInPlace() {
    runtime.offer(5, new Wording("wording", "Old words"));
    Page page = runtime.open("<form><input ng-model=a required>" + NAME + "</form>");
    page.type("name", "Zoe");
    page.submit();
    runtime.whiteboard.hold(6);
    runtime.offer(6, new Wording("wording", "New words"));
    runtime.whiteboard.switchOver(List.of(6L), List.of(5L));
    page.submit();
    assertThat(page.outcomes)
        .extracting(outcome -> ((SubmitOutcome.Refused) outcome).errors().get(0).message())
        .containsExactly("Old words", "New words");
    assertThat(page.view.revision()).isOne();
  }

  @Test
  public void whatAControllerHeldOutlastsItsAbsence() {
    long offer = runtime.offer(5, shop());
    Page page =
        runtime.open(
            """
            <form ng-controller='Shop as vm'>
            <select ng-model=vm.size ng-options='s for s in vm.sizes'></select>
            <input id=gift type=checkbox ng-model=vm.gift>
            <input id=note ng-if=vm.gift ng-model=vm.note><input ng-model=vm.code>
            <a ng-click='vm.rows.push({}); vm.code = "set"'>Add</a>
            <input id=row{{$index}} ng-repeat='row in vm.rows' ng-model=row.item></form>""");
    ViewElement select = page.element("select");
    int medium = select.descendants().filter(o -> o.textContent().equals("M")).findAny().get().id();
    page.send(new ViewEvent.Chosen(select.id(), List.of(medium)));
    page.click("gift");
    page.type("note", "before");
    page.click("a");
    page.type("row1", "tea");
    runtime.whiteboard.remove(offer);
    page.type("note", "meanwhile");
    runtime.offer(6, shop());
    assertThat(runtime.stored(page))
        .contains("'size':'M'", "'gift':true", "'note':'meanwhile'", "'code':'set'", "'tea'");
  }

  @Test
  public void textInAComponentOutlastsItsAbsence() {
    long offer = runtime.offer(5, zipBox());
    Page page = runtime.open("<form><zip-box></zip-box></form>");
    int zip = page.element("zip").id();
    page.type("zip", "12");
    page.send(new ViewEvent.Blurred(zip));
    runtime.whiteboard.remove(offer);
    page.line.send(++page.sent, 1, new ViewEvent.Typed(zip, "123"));
    runtime.offer(6, zipBox());
    assertThat(page.element("zip").value()).isEqualTo("123");
    assertThat(page.element("zip").attribute("class").orElseThrow().split(" "))
        .contains("ng-dirty", "ng-touched", "ng-invalid-minlength");
  }

  @Test
  public void textThatIsNotCommittedYetCarriesOver() {
    String html = "<input ng-model=a ng-model-options=\"{updateOn: 'blur'}\">";
    Page page = runtime.open(html);
    page.type("input", "half");
    runtime.deploy("<hr>" + html, "{}");
    assertThat(page.element("input").value()).isEqualTo("half");
  }

  @Test
  public void anEventReachesItsFieldAcrossSeveralTemplates() {
    Page page = runtime.open(NAME);
    ViewEvent typed = new ViewEvent.Typed(page.element("name").id(), "in flight");
    Stream.of(1, 2, 3).forEach(lines -> runtime.deploy("<hr>".repeat(lines) + NAME, "{}"));
    page.line.send(1, 1, typed);
    assertThat(page.element("name").value()).isEqualTo("in flight");
  }

  @Test
  public void aPasswordThatIsOnShowStaysOutOfTheStore() {
    String html =
        "<form><input ng-model=secret type=\"{{show ? 'text' : 'password'}}\">"
            + "<a ng-click='show = true'></a></form>";
    Page page = runtime.open(html);
    page.type("input", "hunter2");
    page.click("a");
    runtime.deploy("<hr>" + html, "{}");
    assertThat(runtime.stored(page)).doesNotContain("hunter2");
  }

  @Test
  public void aSwapLeavesAnUntouchedFieldPristine() {
    Page page = runtime.open("<form><input ng-model=zip postcode></form>", "{'zip':'1'}");
    runtime.offer(5, new RuntimeFixture.PatternRule("postcode", "\\d{5}"));
    assertThat(page.element("input").attribute("class").orElseThrow().split(" "))
        .contains("ng-invalid", "ng-pristine", "ng-untouched");
  }

  private static List<String> lacksOf(Page page) {
    page.outcomes.clear();
    page.submit();
    assertThat(page.outcomes).singleElement().isInstanceOf(SubmitOutcome.Unchecked.class);
    List<FieldError> errors = ((SubmitOutcome.Unchecked) page.outcomes.get(0)).errors();
    assertThat(errors).allMatch(error -> error.message().contains("could not be checked"));
    return errors.stream().map(FieldError::rule).toList();
  }
}
