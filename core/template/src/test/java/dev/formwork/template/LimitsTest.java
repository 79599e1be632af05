package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import dev.formwork.view.View;
import java.util.ArrayList;
import java.util.List;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The time-outs are no measurements: they put each test on a thread with the default stack. */
public class LimitsTest {
  private static final int PATIENCE = 300_000;

  private final List<Throwable> errors = new ArrayList<>();

  private record Part(String name, ComponentDefinition definition) implements Component {}

  /** Keeps megabytes of markup out of the test's name. */
  private record Html(String text) {
    @Override
    public String toString() {
      return text.substring(0, 20);
    }
  }

  @BeforeMethod
  public void forgetErrors() {
    errors.clear();
  }

  @DataProvider
  public Object[][] oversized() {
    String spans = "<i ng-if-start='a'></i>".repeat(2000) + "<i ng-if-end></i>".repeat(2000);
    return new Object[][] {
      {new Html(" ".repeat(50_000_001)), "1:1", "the limit is 50000000"},
      {new Html("<br>\n".repeat(1_000_001)), "1000001:1", "more than 1000000 tags"},
      {new Html("<div>\n".repeat(257)), "257:1", "nested more than 256 deep"},
      {new Html("<b>\n".repeat(50_000)), "257:1", "nested more than 256 deep"},
      {new Html(spans), "1:", "directives are nested more than"},
      {new Html("<script type=text/ng-template id=a>".repeat(5000)), "1:", "nested more than"},
      {new Html("{{" + "(".repeat(5000) + "}}"), "1:", "nested more than 100"},
      {new Html("{{a" + ".b".repeat(5000) + "}}"), "1:", "more than 500 operations"},
      {new Html("{{" + "1;".repeat(500_001) + "}}"), "1:", "longer than 1000000"},
    };
  }

  @Test(dataProvider = "oversized", timeOut = PATIENCE)
  public void refusesATemplatePastALimitAndSaysWhere(Html html, String place, String reason) {
    assertThat(Template.compileLeniently("a.html", html.text).problems())
        .singleElement()
        .satisfies(
            problem -> assertThat(problem.location().toString()).startsWith("a.html:" + place))
        .satisfies(problem -> assertThat(problem.message()).contains(reason).hasSizeLessThan(500));
  }

  @Test(timeOut = PATIENCE)
  public void theDeepestExpressionsWorkInTheDeepestElements() {
    String bottom =
        "<input ng-model=x ng-init='x = "
            + "(".repeat(95)
            + "1"
            + ")".repeat(95)
            + "'>{{x"
            + "+1".repeat(498)
            + "}}";
    for (String level : List.of("<div ng-form>", "<div ng-repeat='a in [1]'>", "<my-box>")) {
      Part box = new Part("myBox", ComponentDefinition.of("<ng-transclude>").withTransclusion());
      View view = open(level.repeat(level.equals("<my-box>") ? 127 : 255) + bottom, box);

      assertThat(errors).isEmpty();
      assertThat(view.root().textContent()).isEqualTo("499");
      view.close();
    }
  }

  @Test(timeOut = PATIENCE)
  public void componentsThatHoldThemselvesAreRefusedOnce() {
    for (String inside : List.of("<my-loop></my-loop>", "<my-loop></my-loop>".repeat(10))) {
      errors.clear();
      open("<my-loop></my-loop>", new Part("myLoop", ComponentDefinition.of(inside))).close();

      assertRefused("myLoop:1:", "does a template include itself?");
    }
  }

  @Test(timeOut = PATIENCE)
  public void includesThatFanOutAreRefusedOnce() {
    String include = "<div ng-include=\"'a'\"></div>";
    open("<script type=text/ng-template id=a>" + include.repeat(3) + "</script>" + include);

    assertRefused("a.html:1:", "put inside themselves");
  }

  @Test(timeOut = PATIENCE)
  public void refusesTooManyRows() {
    open("<p ng-repeat=\"c in 'x'.repeat(200001) track by $index\"></p>");

    assertRefused("a.html:1:", "more than 200000 rows");
  }

  @Test(timeOut = PATIENCE)
  public void repeatsWithinRepeatsStopGrowingAndRecoverWhenTheModelShrinks() {
    String repeat = "<div ng-repeat='c in all track by $index'>";
    View view =
        open("<p ng-init=\"all = 'x'.repeat(1000)\"></p>" + repeat.repeat(3) + ".<br>".repeat(100));
    assertRefused("a.html:1:", "more than 2000000 nodes");

    view.scope().apply("all = 'xx'");

    assertThat(view.root().textContent()).isEqualTo(".".repeat(800));
    assertThat(errors).hasSize(1);
  }

  @DataProvider
  public Object[][] greedy() {
    return new Object[][] {
      {"{{s + s}}"},
      {"{{s.concat(s)}}"},
      {"{{s.repeat(2)}}"},
      {"{{s.padEnd(60000000)}}"},
      {"{{[s, s].join()}}"},
      {"{{s}}{{s}}"},
      {"{{s.replace('x', '$\\''.repeat(1000))}}"},
      {"{{s.split('')}}"},
      {"<p ng-init='a = [1]; " + "a = a.concat(a); ".repeat(40) + "'>"},
    };
  }

  @Test(dataProvider = "greedy", timeOut = PATIENCE)
  public void refusesToBuildHugeValues(String html) {
    open("<p ng-init=\"s = 'x'.repeat(30000000)\"></p>" + html);

    assertThat(errors)
        .isNotEmpty()
        .allSatisfy(error -> assertThat(error).hasMessageMatching("a.html:1:.* would .* than .*"));
  }

  private View open(String html, Plugin... plugins) {
    Scope scope = Digest.builder().plugins(Plugins.of(plugins)).onError(errors::add).build().root();
    return Template.compile("a.html", html).open(scope.child());
  }

  private void assertRefused(String place, String reason) {
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).hasMessageStartingWith(place).hasMessageContaining(reason);
  }
}
