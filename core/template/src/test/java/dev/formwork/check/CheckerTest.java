package dev.formwork.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Problem;
import dev.formwork.rule.Input;
import dev.formwork.rule.Parameter;
import dev.formwork.rule.Rule;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.template.spi.Controller;
import dev.formwork.template.spi.Host;
import dev.formwork.value.ModelFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class CheckerTest {
  private record Named(String name, Parameter parameter) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.valid();
    }
  }

  /** A controller's class. */
  public static final class Checkout {
    public List<String> items = List.of();

    public int getTotal() {
      return 0;
    }

    public void save() {}
  }

  private record Provided(String name, Optional<Class<?>> type) implements Controller {
    @Override
    public Object create(Host host) {
      throw new AssertionError("a check runs nothing");
    }
  }

  private record Card(String name, ComponentDefinition definition) implements Component {}

  private static final Plugins PLUGINS =
      Plugins.of(
              new Named("iban", Parameter.TEXT),
              new Named("required", Parameter.TEXT),
              new Named("match", Parameter.EXPRESSION),
              new Provided("Checkout", Optional.of(Checkout.class)),
              new Provided("Opaque", Optional.empty()),
              new Card(
                  "userCard",
                  ComponentDefinition.of("")
                      .withBinding("person", "<")
                      .withSlot("top", "?cardTop")))
          .remembering(List.of("postcode"));

  private static final Map<String, String> FILES =
      Map.of(
          "row.html", "<tr><td><input name=city ng-model=city>{{f.zip.$valid}}</td></tr>",
          "tree.html", "<ng-form name=n><p ng-include=\"'tree.html'\">{{a | tre}}</p></ng-form>");

  private static Report report(String html) {
    return Checker.of(PLUGINS)
        .withIncludes(
            name -> Optional.ofNullable(FILES.get(name)).map(t -> new SourceFile(name, t)))
        .check(new SourceFile("t.html", html));
  }

  private static List<String> problems(String html) {
    return report(html).problems().stream().map(Problem::toString).toList();
  }

  private static List<String> codes(String html) {
    return report(html).problems().stream().map(Problem::code).toList();
  }

  @Test
  public void warnsOfAMisspeltType() {
    assertThat(problems("<input type=emial ng-model=a>"))
        .containsExactly(
            "t.html:1:13: warning: no type \"emial\", so any text is taken; did you mean \"email\"? [no-type]");
    assertThat(codes("<fw-field type=textaera ng-model=a></fw-field>")).containsExactly("no-type");
    assertThat(
            codes(
                """
                <input type=EMAIL><input type={{url}}><input type=""><input type=postcode>
                <fw-field type=select ng-model=a></fw-field><ol type=i></ol>"""))
        .isEmpty();
  }

  @Test
  public void knowsFieldsSummariesAndCounters() {
    String html =
        """
        <form name=f fw-show-errors=sticky fw-error-style=tooltip>
        <fw-errors for=f labels="{a: 'A'}" template=t fw-summary=line fw-message-iban=No></fw-errors>
        <fw-field label=A hint=B name=a ng-model=m.a iban fw-counter=34></fw-field>
        {{f.a.$valid}}</form>""";

    assertThat(problems(html)).isEmpty();
    assertThat(codes(html.replace(" iban ", " ibna "))).containsExactly("no-rule");
    assertThat(codes(html.replace("for=f", "for=g"))).containsExactly("no-form");
    assertThat(codes(html.replace("sticky", "stiky"))).containsExactly("badvalue");
  }

  /** Each template is followed by the one thing that is said about it. */
  private static final String MISTAKES =
      """
      <input ng-model=a.b ibna>
      1:21: warning: no rule "ibna"; did you mean "iban"? [no-rule]
      <INPUT NG-MODEL=a.b IBNA>
      1:21: warning: no rule "ibna"; did you mean "iban"? [no-rule]
      <input ng-model=a.b is-free>
      1:21: warning: no rule or directive "is-free"; the attribute does nothing [no-rule]
      <form fw-requires="match, ibna"></form>
      1:27: error: no rule "ibna", which the form requires; did you mean "iban"? [no-rule]
      <input ng-model=a.b postcode>
      1:21: error: the rule "postcode" has gone, so this field cannot be checked [no-rule]
      <button fw-save-draft></button><form data-fw-store=false></form>
      1:9: warning: fw-save-draft cannot work, since a template with fw-store="false" has no draft [no-draft]
      <input iban>
      1:8: warning: iban does not work without ng-model on the same element [no-model]
      <p data-ng-clik=a></p>
      1:4: warning: no directive "ng-clik"; did you mean "ng-click"? [no-directive]
      <input ngModel=a.b>
      1:8: warning: no directive "ngmodel"; did you mean "ng-model"? [no-directive]
      <p ng-enter=a></p>
      1:4: warning: no directive "ng-enter"; the attribute does nothing [no-directive]
      <user-crad person=a></user-crad>
      1:1: warning: no component "user-crad"; did you mean "user-card"? [no-component]
      <user-card persn=a></user-card>
      1:12: warning: <user-card> has no binding "persn"; did you mean "person"? [no-binding]
      <p ng-controller="Chekout as vm">{{vm.x}}</p>
      1:19: error: no controller "Chekout"; did you mean "Checkout"? [no-controller]
      <p ng-controller="Checkout as vm">{{vm.totl}}</p>
      1:37: warning: the controller "Checkout" has no property "totl"; did you mean "total"? [no-property]
      <p ng-controller="Checkout as vm" ng-click="vm.svae()"></p>
      1:45: warning: no function "vm.svae"; did you mean "save"? [no-function]
      <p ng-controller="Checkout as vm" ng-click="save()"></p>
      1:45: warning: no function "save"; did you mean "vm.save"? [no-function]
      {{Math.round(a)}}
      1:3: warning: no function "Math.round"; expressions cannot reach JavaScript's globals [no-function]
      <p ng-repeat="a in b | oderBy:'x in y' track by a.id"></p>
      1:24: error: no filter "oderBy"; did you mean "orderBy"? [no-filter]
      <p ng-include="'gone.html'"></p>
      1:16: warning: no template "gone.html" to include [no-include]
      <p ng-include="row.html"></p>
      1:16: warning: ng-include takes an expression; did you mean "'row.html'"? [unquoted-include]
      <p ng-if=a><input ng-model=name></p>
      1:28: warning: ng-model="name" writes to the child scope of ng-if, so nothing outside sees the edit; bind to a property, such as "data.name" [dotless-model]
      <b ng-repeat-start="t in tags"></b><input ng-model=t ng-repeat-end><input ng-model=u>
      1:52: warning: ng-model="t" replaces the row's own "t", so edits never reach the collection; bind to a property, such as "t.value" [dotless-model]
      <select ng-model=a.b ng-options="o.id as o.name for o in os track by o.id"></select>
      1:34: warning: ng-options has both "as" and "track by", which is then applied to "o.id" as well, so the model's option may not be selected; drop one of them [as-with-track-by]
      <textarea ng-model="a.b"/><p>
      1:1: warning: <textarea/> does not close the element, so what follows becomes its text; write <textarea></textarea> [self-closed]
      <div/>
      1:1: warning: <div/> does not close the element, so what follows ends up inside it; write <div></div> [self-closed]
      <p class=a CLASS=b></p>
      1:12: warning: <p> has "class" twice; only the first counts [duplicate-attribute]
      <form><form></form></form>
      1:7: warning: <form> inside a form is dropped; use <ng-form> [dropped-tag]
      <tr ng-repeat="a in b"></tr>
      1:1: warning: <tr> outside a table is dropped, with its attributes [dropped-tag]
      <p class="a>text</p>
      1:1: warning: the tag <p> never ends, so the rest of the file is lost; is a quote missing? [unclosed-tag]
      Hi {{name}
      1:4: warning: "{{" has no "}}", so it is shown as text [unclosed-braces]
      <p ng-show="{{a}}"></p>
      1:13: warning: ng-show takes an expression, not text; leave out the {{ }} [braces-in-expression]
      <form name=f><input name=email ng-model=a.b><p ng-messages="f.emial.$error"></p></form>
      1:61: warning: the form "f" has no control "emial"; did you mean "email"? [no-control]
      <form name=f><input name=e>{{f.e.$valid}}</form>
      1:30: warning: the form "f" has no control "e"; the element of that name has no ng-model [no-control]
      <form name=signup>{{form.e.$valid}}</form>
      1:21: warning: no form "form"; did you mean "signup"? [no-form]
      <form name=f>{{f.$invlid}}</form>
      1:16: warning: forms and controls have no "$invlid"; did you mean "$invalid"? [no-property]
      <p ng-messages=e><b ng-message=minLength></b></p>
      1:32: warning: no rule sets the error "minLength"; did you mean "minlength"? [no-error-key]
      <script>if (a <b/> c) {}</script>
      1:1: warning: <script> will not run; move what it does to a controller [script]
      <p onclick="go()"></p>
      1:4: warning: onclick will not run; use ng-click [script]
      <iframe src=a></iframe>
      1:1: warning: <iframe> is not shown: a form cannot embed other pages [not-shown]
      <!DOCTYPE html><html ng-app=a><title>T</title><body ng-controller=Gone></body></html>
      1:67: error: no controller "Gone" [no-controller]
      """;

  @DataProvider
  Object[][] mistakes() {
    List<String> lines = MISTAKES.lines().toList();
    Object[][] cases = new Object[lines.size() / 2][];
    Arrays.setAll(cases, i -> new Object[] {lines.get(2 * i), lines.get(2 * i + 1)});
    return cases;
  }

  @Test(dataProvider = "mistakes")
  public void namesPlaceCauseAndCure(String html, String problem) {
    assertThat(problems(html)).containsExactly("t.html:" + problem);
  }

  @DataProvider
  Object[] soundTemplates() {
    return """
        <label for=a aria-label=x role=note data-id=1 tabindex=0><br/><img src=a/ alt=""/></label>
        <svg viewBox="0 0 1 1"><path d="M0 0" stroke-width="2"/><use xlink:href="#a"/></svg>
        <!-- <div/> --><style>a > b {}</style><a href="javascript:void(0)" title="<i/>"></a>
        <input ng-model=name><p ng-if=a><input ng-model=$parent.name><input ng-model="a[0]"></p>
        <p ng-if=a ng-init="q = ''"><input ng-model=q></p>
        <p ng-if=a ng-controller=Checkout ng-click="save()"><input ng-model=q></p>
        <p ng-controller="Checkout as vm" ng-click="vm.save(); vm.items.push(vm.total)"></p>
        <fw-component bindings="{go: '&'}"><p ng-click="$ctrl.go()"></p></fw-component>
        <p ng-controller=Opaque ng-click="anything()"></p>
        <p ng-click="a.splice(0, 1); $event.preventDefault(); b.trim(); c.toFixed(); d.getTime()"></p>
        <select ng-model=a.b ng-options="o as o.name for o in os track by o.id"></select>
        {{vm.f.g.c.$error.required}}<form name=vm.f><ng-form name=g><input name=c ng-model=c></ng-form></form>
        <form name=f><input name="c{{i}}" ng-model=a.b>{{f.first.$valid}}{{f['c' + i].$valid}}</form>
        <form name=f ng-submit="f.$setPristine()"><input name=a.b ng-model=c>{{f['a.b'].$dirty}}</form>
        <user-card person=a class=b><card-top></card-top></user-card>
        <ng-pluralize count=n when="{one: '{{a}}'}" offset=1 when-other=b></ng-pluralize>
        <input ng-model=a.b ng-pattern="/a|b(c)/" ng-trim=false ng-attr-size="{{n}}" match=a.c>
        <p ng-non-bindable>{{a | b}}</p><p ng-switch on=a><b ng-switch-when="x|y"></b></p>
        <p ng-include="'x'" onload="a = 1"></p><script type=text/ng-template id=x><tr></tr></script>
        """
        .lines()
        .toArray();
  }

  @Test(dataProvider = "soundTemplates")
  public void saysNothingOfASoundTemplate(String html) {
    assertThat(problems(html)).isEmpty();
  }

  @Test
  public void tellsEachBrokenExpressionOnce() {
    assertThat(
            codes("<p ng-if='a +'>{{b +}} {{c | nope}} {{d +}}</p><input ng-model=a.b match='+'>"))
        .containsExactly("ueoe", "ueoe", "no-filter", "ueoe", "ueoe");
  }

  @Test
  public void checksAnIncludeWithinTheFormAroundIt() {
    Report report =
        report("<form name=f>{{f.city.$valid}}<p ng-include=\"'row.html'\"></p></form>");

    assertThat(report.files()).containsExactlyInAnyOrder("t.html", "row.html");
    assertThat(report.problems())
        .extracting(problem -> problem.location() + " " + problem.code())
        .containsExactly("row.html:1:35 dotless-model", "row.html:1:42 no-control");
  }

  @Test
  public void followsARecursiveIncludeToAnEnd() {
    assertThat(codes("<p ng-include=\"'tree.html'\"></p>")).containsExactly("no-filter");
  }

  @Test
  public void checksInlineTemplatesThatNothingIncludesByName() {
    assertThat(problems("<script type=text/ng-template id=x>\n  {{a | nope}}</script>"))
        .containsExactly("t.html:2:9: error: no filter \"nope\" [no-filter]");
  }

  @Test
  public void listsWhatToPortMostUsedFirst() {
    Report report =
        report(
            """
            <div ng-controller="Cart as c">
              <date-picker on-pick="c.pick(day)" ng-click="c.pick(c.days.slice(1))"></date-picker>
              {{a | money}} {{b | money}} {{c | money}}
            </div>""");

    assertThat(report.needs())
        .extracting(need -> need.uses().size() + " " + need.kind() + " " + need.name())
        .containsExactly(
            "3 FILTER money",
            "2 FUNCTION Cart.pick",
            "1 CONTROLLER Cart",
            "1 COMPONENT date-picker");
  }

  @Test
  public void countsTheFunctionsOfAModelAsProvided() {
    ModelFunction save = (self, arguments) -> null;
    Checker checker = Checker.of(PLUGINS).withModel(Map.of("api", Map.of("save", save)));

    assertThat(checker.check(new SourceFile("t.html", "{{api.save()}}{{api.load()}}")).needs())
        .extracting(Need::name)
        .containsExactly("api.load");
  }

  @Test
  public void knowsWhichFunctionsAScopeHas() {
    Report report = report("<p ng-init=\"$watch('a'); $on('b'); $emit('c'); $destroy()\"></p>");

    assertThat(report.needs()).extracting(Need::name).containsExactly("$on", "$watch");
  }
}
