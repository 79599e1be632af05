package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.expression.Expression;
import dev.formwork.expression.ExpressionException;
import dev.formwork.plugin.Plugin;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.standard.StandardRules;
import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.testng.annotations.Test;

/** Whatever the input, the answer is a result or a located error. {@code -Dseeds=N} tries more. */
public class MangledInputTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1000);
  private static final String MODEL =
      "o = {a: 1, b: 2}; rows = [{id: 1, n: 'x'}, {id: 2, n: 'y'}]; s = 'a b'; n = 2.5";
  private static final String ODD_CHARACTERS = "\0\\'\"<>{}[]()|&;:=/-.$ \n\r\ud83d\u2028é09e";

  /** A rule knows nothing of templates, so it names its field in place of a line. */
  private static final String PLACE =
      "a\\.html:\\d+:\\d+|^the rule \"\\w+\" (cannot be used on|could not check) ";

  private static final List<String> EXPRESSIONS =
      """
      o.a + n * -2 >= 1e3 ? 'y\\u00e9\\n' : !rows[0]['n'] || null && undefined
      ::rows | orderBy:['-id', 'n']:true | filter:{n: 'x'} | limitTo:2:1 | json:2
      x.y[n] = {a: [1, .5,], [s]: this, 'k': $locals, n}; x.y
      (n | number:2) + (n | currency:'$':0) + (1e12 | date:'yyyy-MM-dd ww Z':'+0100')
      s.split(' ', 2).concat(rows).slice(-1, 9).join(s).padStart(9, '0').substr(1, 2)
      s.replace('a', '$&$1').match('(a)|[b-c]{1,2}').length + n.toFixed(1) + n.toString(2)
      rows.splice(0, 1, o).fill(n, 1).flat(2).lastIndexOf(o, -1); rows.length = 3; $eval(s)
      """
          .lines()
          .toList();

  private static final List<String> TEMPLATES =
      List.of(
          """
          <form name="f"><p ng-repeat-start="(k, v) in o track by k" class="a {{v}}">{{v | number}}</p>
          <b ng-repeat-end ng-attr-title="{{k}}" ng-style="{top: v}" ng-on-drop="x = 1"></b>
          <div ng-switch="o.a"><i ng-switch-when="1" ng-class="{x: true}"></i><i ng-switch-default></i></div></form>
          """,
          """
          <form name="f" ng-submit="n = 1"><input name="a" ng-model="s" required ng-pattern="/^[a-z]+$/i" maxlength="{{n}}">
          <input type="number" ng-model="n" min="1" step="0.5" ng-model-options="{updateOn: 'blur', debounce: 5}">
          <input type="date" ng-model="d" max="2024-01-31"><input type="range" ng-model="r" ng-max="n">
          <textarea ng-model="l" ng-list=";" ng-change="n = 2" ui-validate="{a: '$value'}"></textarea>
          <div ng-messages="f.a.$error"><p ng-message="required">!</p><p ng-message-exp="s">?</p></div></form>
          """,
          """
          <select ng-model="p" ng-options="r.id as r.n group by r.n disable when n for r in rows track by r.id"><option value="">-</option></select>
          <select multiple ng-model="q"><option ng-repeat="r in rows" ng-value="r">{{r.n}}</option></select>
          <label><input type="radio" ng-model="s" value="a"></label><input type="checkbox" ng-model="c" ng-true-value="'y'">
          """,
          """
          <script type="text/ng-template" id="t"><td ng-bind-html="s"></td></script>
          <table><tr ng-include="'t'" onload="x = 1"><tr ng-if="n" ng-init="y = 2"><td ng-bind-template="{{s}}"></table>
          <ng-pluralize count="n" offset="1" when="{'0': 'no', other: '{} {{s}}'}"></ng-pluralize>
          <svg><a ng-href="/{{s}}" ng-click="n = n + 1" ng-show="n"/></svg><p ng-non-bindable>{{</p>
          """);

  @Test
  public void anExpressionParsesOrSaysWhereItIsWrong() {
    Scope root = new OpenTemplate("", "").scope;
    forEachMangled(
        EXPRESSIONS,
        SEEDS * 10,
        text -> {
          Expression expression;
          try {
            expression = Expression.parse(text);
          } catch (ExpressionException refused) {
            assertThat(refused.offset()).isBetween(0, text.length());
            return;
          }
          Scope scope = root.child();
          scope.eval(MODEL);
          try {
            expression.evaluate(scope);
          } catch (FormworkException failed) {
            assertThat(failed).hasMessageNotContaining("java.");
          }
          scope.destroy();
        });
  }

  @Test
  public void aTemplateOpensAndTakesInputOrSaysWhereItIsWrong() {
    Plugin[] rules = StandardRules.all().toArray(Plugin[]::new);
    forEachMangled(
        TEMPLATES,
        SEEDS,
        html -> {
          Template template = Template.compileLeniently("a.html", html);
          assertThat(template.problems())
              .allSatisfy(problem -> assertThat(problem.message()).doesNotContain("java."))
              .allSatisfy(
                  problem ->
                      assertThat(problem.location().line())
                          .isBetween(1, (int) html.lines().count() + 1));
          OpenTemplate form =
              new OpenTemplate(
                  template.problems().isEmpty() ? Template.compile("a.html", html) : template,
                  MODEL,
                  rules);
          for (Throwable error : form.errors) {
            assertThat(error.getMessage()).containsPattern(PLACE);
          }
          form.view
              .root()
              .descendants()
              .filter(each -> each.model().isPresent())
              .toList()
              .forEach(control -> form.send(new ViewEvent.Typed(control.id(), "1")));
          form.view.submit();
          form.view.close();
          for (Throwable error : form.errors) {
            assertThat(error)
                .isInstanceOf(FormworkException.class)
                .hasMessageNotContaining("java.");
          }
        });
  }

  /** Fails at the end, with one input for each kind of failure. */
  private static void forEachMangled(List<String> sound, int seeds, Consumer<String> property) {
    Map<String, String> failures = new TreeMap<>();
    for (int seed = 0; seed < seeds; seed++) {
      String input = mangle(sound, new Random(seed));
      try {
        property.accept(input);
      } catch (RuntimeException | AssertionError failure) {
        String kind = failure.toString().replaceAll("\"[^\" ]*\"|in \\[.*|[\\d\\s]+", " ");
        failures.putIfAbsent(
            kind.substring(0, Math.min(110, kind.length())),
            "seed " + seed + ": " + failure + " from " + input);
      }
    }
    assertThat(failures.values()).isEmpty();
  }

  private static String mangle(List<String> sound, Random random) {
    random.nextInt(); // The first numbers of neighbouring seeds are alike.
    StringBuilder text = new StringBuilder(sound.get(random.nextInt(sound.size())));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      String donor =
          random.nextBoolean() ? ODD_CHARACTERS : sound.get(random.nextInt(sound.size()));
      int from = random.nextInt(donor.length());
      int length = random.nextInt(random.nextInt(4) == 0 ? 30 : 3);
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(4),
          donor.substring(from, Math.min(donor.length(), from + length)));
    }
    return text.toString();
  }
}
