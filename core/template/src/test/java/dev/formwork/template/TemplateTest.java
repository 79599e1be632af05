package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.formwork.expression.Filter;
import dev.formwork.plugin.Plugins;
import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.Test;

public class TemplateTest {
  private static List<String> problemsOf(String html) {
    return Template.compileLeniently("a.html", html).problems().stream()
        .map(problem -> problem.location() + " " + problem.code())
        .toList();
  }

  @Test
  public void refusesATemplateWithAllItsProblemsAndTheirPlaces() {
    String html =
        """
        <p ng-show="a b">
          {{ok}} and {{1 2}}
          <i ng-if="x" title="is {{y z}}" ng-repeat="n in list track by n n"></i>
          <script type="text/ng-template" id="t"><b ng-click="go(]"></b></script>
          <u ng-repeat="list"></u> <s ng-if-start="x"></s>
        """;

    assertThatExceptionOfType(TemplateException.class)
        .isThrownBy(() -> Template.compile("a.html", html))
        .withMessageStartingWith("a.html:1:15: error: ")
        .satisfies(refusal -> assertThat(refusal.problems()).hasSize(7));
    assertThat(problemsOf(html))
        .containsExactly(
            "a.html:1:15 syntax",
            "a.html:2:18 syntax",
            "a.html:3:30 syntax",
            "a.html:3:67 syntax",
            "a.html:4:58 syntax",
            "a.html:5:17 iexp",
            "a.html:5:28 uterdir");
  }

  @Test
  public void reportsOnlyTheStartsThatHaveNoEnd() {
    String html = "<p ng-if-start=a></p>\n".repeat(3) + "<p ng-if-end></p>";

    assertThat(problemsOf(html)).containsExactly("a.html:1:1 uterdir", "a.html:2:1 uterdir");
  }

  @Test
  public void acceptsAnExpressionThatInterpolationSupplies() {
    OpenTemplate form =
        new OpenTemplate("<p ng-show='{{a}}' ng-non-existent='{'></p>", "a = false");

    assertThat(form.first("p").hasClass("ng-hide")).isTrue();
    assertThat(problemsOf("<p ng-if='{{a}}'></p>")).containsExactly("a.html:1:12 syntax");
  }

  @Test
  public void refusesToBindAnEventHandlerAttribute() {
    assertThat(problemsOf("<p onclick='{{a}}'></p>")).containsExactly("a.html:1:13 nodomevents");
  }

  @Test
  public void namesThePlaceOfAnExpressionThatFailsLater() {
    OpenTemplate form = new OpenTemplate("\n<b ng-click='n()'>{{ok && n()}}</b>", "n = 1");

    form.send(new ViewEvent.Clicked(form.first("b").id()));
    form.apply("ok = true");

    assertThat(form.errors.get(0)).hasMessageStartingWith("test.html:2:14: ");
    assertThat(form.errors.get(1)).hasMessageStartingWith("test.html:2:21: ");
  }

  @Test
  public void keepsTheRestOfAFormWorkingWhenAControllerIsMissing() {
    String html = "<p ng-controller='Gone'>{{1}}</p>{{2}}";
    OpenTemplate strict = new OpenTemplate(html, "");
    OpenTemplate lenient = new OpenTemplate(Template.compileLeniently("a.html", html), "");

    assertThat(strict.text()).isEqualTo("12");
    assertThat(lenient.text()).isEqualTo("{{1}}{{2}}");
    assertThat(strict.errorCodes()).isEqualTo(lenient.errorCodes()).containsExactly("ctrlreg");
  }

  @Test
  public void startsUsingAFilterThatArrivesWhileItIsOpen() {
    OpenTemplate form = new OpenTemplate("{{'a' | twice}} {{'b' | uppercase}}", "");
    assertThat(form.errorCodes()).containsExactly("unpr");
    Plugins plugins = Plugins.of(Filter.of("twice", (input, arguments) -> "" + input + input));

    form.changesOf(() -> form.scope.digest().usePlugins(Template.withBuiltInFilters(plugins)));

    assertThat(form.text()).isEqualTo("aa B");
  }

  @Test
  public void includesFilesAndReportsThoseThatAreMissing() {
    Map<String, String> files = Map.of("row.html", "<td>{{a}}</td>");
    Template template =
        Template.compile("a.html", "<table><tr ng-include='part'></table>")
            .withIncludes(name -> Optional.ofNullable(files.get(name)));
    OpenTemplate form = new OpenTemplate(template, "a = 1; part = 'row.html'");
    assertThat(form.first("td").textContent()).isEqualTo("1");

    form.apply("part = 'other.html'");

    assertThat(form.text()).isEmpty();
    assertThat(form.errorCodes()).containsExactly("tpload");
  }

  @Test
  public void rendersATreeThatIsThirtyIncludesDeep() {
    String html =
        """
        <script type='text/ng-template' id='node'>.<p ng-repeat='node in node.kids' ng-include="'node'"></p></script>\
        <div ng-include="'node'"></div>\
        """;
    OpenTemplate form = new OpenTemplate(html, "node = " + "{kids: [".repeat(30) + "]}".repeat(30));

    assertThat(form.text()).isEqualTo(".".repeat(30));
    assertThat(form.errors).isEmpty();
  }

  @Test
  public void stopsATemplateThatIncludesItself() {
    String include = "<div ng-include=\"'loop'\"></div>";
    for (int copies = 1; copies <= 2; copies++) {
      String script =
          "<script type='text/ng-template' id='loop'>" + include.repeat(copies) + "</script>";

      assertThat(new OpenTemplate(script + include, "").errorCodes()).containsExactly("infdig");
    }
  }
}
