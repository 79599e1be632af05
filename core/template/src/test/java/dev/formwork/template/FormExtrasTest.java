package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.form.ModelController;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Undefined;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import dev.formwork.wording.Wording;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.testng.annotations.Factory;
import org.testng.annotations.Test;

/** What forms can do beyond AngularJS, with the tracked digest and with the polling one. */
public class FormExtrasTest {
  /** Objects to text with capitals. */
  private record Lower(String name, Verdict otherwise) implements Rule {
    @Override
    public Verdict check(Input input) {
      return input.text().matches("[^A-Z]*") ? Verdict.valid() : otherwise;
    }
  }

  private final boolean polling;
  private OpenTemplate page;

  private FormExtrasTest(boolean polling) {
    this.polling = polling;
  }

  @Factory
  public static Object[] inBothDigestModes() {
    return new Object[] {new FormExtrasTest(false), new FormExtrasTest(true)};
  }

  @Test
  public void skippedRulesLetInputThroughUntilTheyAreBack() {
    open(
        """
        <form name=f><input id=a name=a ng-model=m.a lower>
          <div ng-form=s fw-skip-rules=m.off><p ng-form=t><input id=b ng-model=m.b lower></p>
            <input ng-if=m.more ng-model=m.c lower></div>{{f.$valid}} {{m.b}}</form>""",
        "m = {c: 'C'}");
    type("b", "B");
    assertThat(shown()).isEqualTo("false");
    page.apply("m.off = true; m.more = true");
    assertThat(shown()).isEqualTo("true B");
    type("a", "A");
    assertThat(shown()).as("outside the section").isEqualTo("false B");
    type("a", "a");
    page.apply("m.off = false");
    assertThat(shown()).isEqualTo("false");
    assertThat(element("b").value()).isEqualTo("B");
    assertThat(page.scope.eval("m.c")).as("never typed, so never cleared").isEqualTo("C");
  }

  @Test
  public void aSectionActsOnceItIsValidAndQuiet() {
    open(
        """
        <form fw-complete='log.push(m.a)' fw-complete-delay=100 fw-skip-rules=m.off>
          <p ng-form><input id=a ng-model=m.a lower></p>{{log.join()}}</form>""",
        "m = {a: 'X'}; log = []");
    pass(500);
    type("a", "o");
    pass(99);
    type("a", "os");
    pass(99);
    assertThat(shown()).isEmpty();
    pass(1);
    assertThat(shown()).isEqualTo("os");
    type("a", "osl");
    type("a", "oslO");
    pass(500);
    page.apply("m.off = true");
    pass(500);
    assertThat(shown()).isEqualTo("os");
    page.apply("m.off = false; m.a = 'rome'");
    pass(500);
    assertThat(shown()).isEqualTo("os,rome");
  }

  @Test
  public void anActionThatRewritesItsSectionComesToRest() {
    open(
        "<form fw-complete='n = n + 1; m.a = [1]'><input ng-model=m.a ng-list>{{n}}</form>",
        "m = {}; n = 0");
    pass(60_000);
    assertThat(shown()).isEqualTo("2");
  }

  @Test
  public void changedIsFalseAgainWhenTheFirstValueIsBack() {
    open(
        """
        <form name=f><p ng-form=s><input id=a name=a ng-model=m.a lower></p>
          <input id=n type=number ng-model=m.n><input id=c type=checkbox ng-model=m.c>
          <input id=e ng-if=!m.gone ng-model=m.e>{{s.a.$changed}} {{f.$changed}} {{f.$dirty}}</form>""",
        "m = {a: 'old', n: 1}");
    page.apply("m.a = 'first'");
    assertThat(shown()).isEqualTo("false false false");
    type("a", "BAD");
    assertThat(shown()).isEqualTo("true true true");
    type("a", "first");
    type("n", "1.0");
    type("e", "x");
    type("e", "");
    page.send(new ViewEvent.Clicked(element("c").id()));
    assertThat(shown()).isEqualTo("false true true");
    page.send(new ViewEvent.Clicked(element("c").id()));
    assertThat(shown()).isEqualTo("false false true");
    type("e", "x");
    page.apply("m.gone = true");
    assertThat(shown()).isEqualTo("false false true");
    type("a", "second");
    page.apply("f.$setPristine()");
    assertThat(shown()).isEqualTo("false false false");
    type("a", "first");
    assertThat(shown()).isEqualTo("true true true");
  }

  @Test
  public void anEditCostsTheSameInALargeFormUnlessAllIsPolled() {
    assertThat(evaluationsOfAnEdit(300) == evaluationsOfAnEdit(3)).isEqualTo(!polling);
  }

  @Test
  public void aWarningIsSeenFromTheFormAndDoesNotBlock() {
    open(
        """
        <form name=f><p ng-form=s><input id=a name=a ng-if=!m.gone ng-model=m.a calm></p>
          {{f.$valid}} {{m.a}} {{s.a.$warning.calm}} {{f.$warning.calm[0].$name}}</form>""",
        "m = {}");
    type("a", "HEY");
    assertThat(shown()).isEqualTo("true HEY true s");
    type("a", "hey");
    assertThat(shown()).isEqualTo("true hey");
    type("a", "HEY");
    page.apply("m.gone = true");
    assertThat(shown()).isEqualTo("true HEY");
  }

  @Test
  public void anErrorThatWasSetStaysUntilItsFieldIsEdited() {
    open(
        """
        <form name=f><input id=a name=a ng-model=m.a lower><input id=b ng-model=m.b>
          {{f.$valid}} {{m.a}}</form>""",
        "m = {a: 'bob'}");
    page.apply("f.a.$setError('taken', 'Bob was first.'); f.$setError('closed'); f.a.$validate()");
    ModelController field = element("a").model().orElseThrow();
    assertThat(Wording.of(element("a")).message(element("a"), field.violations().get(0)))
        .isEqualTo("Bob was first.");
    type("b", "x");
    assertThat(element("a").hasClass("ng-invalid-taken")).isTrue();
    assertThat(page.scope.eval("f.$error.closed")).isEqualTo(Undefined.VALUE);
    assertThat(shown()).isEqualTo("false bob");
    type("a", "bobby");
    assertThat(shown()).isEqualTo("true bobby");
  }

  @Test
  public void clearingAnErrorDoesNotSilenceTheRuleOfThatName() {
    open("<form name=f><input name=a ng-model=m.a lower>{{f.$valid}}</form>", "m = {a: 'BOB'}");
    page.apply("f.a.$setError('lower'); f.a.$clearError('lower')");
    assertThat(shown()).isEqualTo("false");
  }

  @Test
  public void suggestionsWaitForAPauseAndStaleOnesAreDropped() {
    open("<p><input id=a ng-if=!gone ng-model=m.a lower fw-suggest='find($text)'></p>", "m = {}");
    Map<Object, CompletableFuture<Object>> asked = new LinkedHashMap<>();
    ModelFunction find =
        (self, arguments) ->
            asked.computeIfAbsent(arguments.get(0), text -> new CompletableFuture<>());
    page.scope.set("find", find);
    assertThat(element("a").attribute("list")).isEqualTo(page.first("datalist").attribute("id"));
    for (String text : List.of("B", "Be", "Ber")) {
      type("a", text);
      pass(text.length() == 1 ? 199 : 200);
    }
    assertThat(asked.keySet()).containsExactly("Be", "Ber");
    List<Object> found = List.of("Bern", Map.of("value", "Berlin", "label", "Germany"));
    page.changesOf(() -> asked.get("Ber").complete(found));
    page.changesOf(() -> asked.get("Be").complete(List.of("Belfast")));
    assertThat(suggestions())
        .containsExactly(Map.of("value", "Bern"), Map.of("value", "Berlin", "label", "Germany"));
    assertThat(page.errors).isEmpty();

    type("a", "Bx");
    pass(200);
    page.changesOf(() -> asked.get("Bx").completeExceptionally(new IllegalStateException("down")));
    assertThat(suggestions()).isEmpty();
    assertThat(page.errors).hasSize(1);
    page.apply("gone = true");
    assertThat(page.first("p").descendants()).isEmpty();
  }

  @Test
  public void misplacedAttributesSayWhatIsWrong() {
    open("<p fw-skip-rules=a></p><p fw-suggest=b></p>", "a = 1");
    assertThat(page.errorCodes()).containsExactly("ctreq", "suggest");
    assertThatThrownBy(() -> open("<form fw-complete=a fw-complete-delay=soon></form>", "a = 1"))
        .hasMessageContaining("1:39: error: a delay is 0 to 60000 milliseconds, not \"soon\"");
  }

  private long evaluationsOfAnEdit(int fields) {
    StringBuilder html = new StringBuilder("<form name=f fw-complete=x>{{f.$changed}}");
    for (int i = 0; i < fields; i++) {
      html.append("<input id=i%d ng-model=m.i%d calm>".formatted(i, i));
    }
    open(html + "{{f.$warning.calm.length}}</form>", "m = {}");
    long before = page.scope.digest().statistics().evaluations();
    type("i1", "X");
    assertThat(shown()).isEqualTo("true1");
    return page.scope.digest().statistics().evaluations() - before;
  }

  private void open(String html, String setUp) {
    Rule lower = new Lower("lower", Verdict.invalid());
    Rule calm = new Lower("calm", Verdict.warning());
    page = new OpenTemplate(Template.compile("test.html", html), polling, setUp, lower, calm);
  }

  private ViewElement element(String id) {
    return page.view
        .root()
        .descendants()
        .filter(each -> each.attribute("id").orElse("").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private void type(String id, String text) {
    page.send(new ViewEvent.Typed(element(id).id(), text));
  }

  private void pass(int millis) {
    page.timers.advance(Duration.ofMillis(millis));
  }

  private String shown() {
    return page.text().strip().replaceAll("\\s+", " ");
  }

  private List<Map<String, String>> suggestions() {
    return page.first("datalist").descendants().map(ViewElement::attributes).toList();
  }
}
