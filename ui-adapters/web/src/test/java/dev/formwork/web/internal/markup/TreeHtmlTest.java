package dev.formwork.web.internal.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.template.Template;
import dev.formwork.view.View;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class TreeHtmlTest {
  private static final String HOSTILE =
      "\n\"'></textarea></style></title><script>alert(1)</script>&amp;";

  /** Renders a template in which {@code text} has a value, and parses it as a browser would. */
  private static Element render(String template, String text) {
    Scope scope = Digest.create().root();
    scope.set("text", text);
    View view = Template.compile("test.html", template).open(scope);
    return Jsoup.parseBodyFragment(TreeHtml.contentOf(view.root(), "n0nce")).body();
  }

  @Test
  public void keepsTheTemplatesElementsIdsAndClasses() {
    Element page =
        render(
            "<my-card id='a' class='b' on-save='c'><br><i ng-click='x = 1'>{{text}}</i></my-card>",
            "hi");

    assertThat(page.select("my-card#a.b[on-save=c] > br + i[data-fw-on=click][data-fw-id]").text())
        .isEqualTo("hi");
  }

  @Test
  public void typedTextStaysTextWhereverItIsShown() {
    Element page =
        render(
            "<p title='{{text}}'>{{text}}</p><textarea ng-model='text'></textarea><style>{{text}}</style><input ng-model='text'>",
            HOSTILE);

    assertThat(page.children())
        .extracting(Element::tagName)
        .containsExactly("p", "textarea", "style", "input");
    assertThat(page.select("script")).isEmpty();
    assertThat(page.expectFirst("p").wholeText()).isEqualTo(HOSTILE);
    assertThat(page.expectFirst("p").attr("title")).isEqualTo(HOSTILE);
    assertThat(page.expectFirst("textarea").wholeText()).endsWith(HOSTILE);
    assertThat(page.expectFirst("input").attr("value")).isEqualTo(HOSTILE.strip());
  }

  @Test
  public void aPasswordIsNeverRendered() {
    assertThat(render("<input type=PASSWORD ng-model=text>", "hunter2").html())
        .doesNotContain("hunter2");
  }

  @Test
  public void nothingThatCouldRunIsRendered() {
    Element page =
        render(
            """
        <script>evil()</script><base href="//evil"><meta http-equiv="refresh" content="0;evil">
        <iframe srcdoc="evil"></iframe><svg onload="evil()"><script>evil()</script></svg>
        <form action="//evil"><button ONCLICK="evil()" formaction="//evil">Go</button></form>""",
            "");

    assertThat(page.html()).doesNotContain("evil");
    assertThat(page.select("form[novalidate] > button")).hasSize(1);
  }

  @DataProvider
  Object[][] addresses() {
    return new Object[][] {
      {"javascript:alert(1)", true},
      {" \tJava\nScript:alert(1)", true},
      {"data:text/html,x", true},
      {"data:image/png;base64,AA", false},
      {"https://example.com/javascript:", false},
      {"../terms", false},
    };
  }

  @Test(dataProvider = "addresses")
  public void addressThatWouldRunScriptIsMarkedUnsafe(String address, boolean unsafe) {
    assertThat(Markup.value("href", address)).isEqualTo(unsafe ? "unsafe:" + address : address);
  }

  @Test
  public void controlsShowTheModelRatherThanTheTemplatesDefaults() {
    Element page =
        render(
            """
        <input type="radio" ng-model="text" value="a" checked><input type="radio" ng-model="text" value="b">
        <select ng-model="text"><option selected>a</option><option>b</option></select>""",
            "b");

    assertThat(page.select("[checked], [selected]"))
        .extracting(e -> e.attr("value"))
        .containsExactly("b", "b");
  }

  @Test(timeOut = 300_000) // for a thread with the default stack
  public void rendersTheDeepestTreeThatTheLimitsAllow() {
    String part = "<script type=text/ng-template id=a>" + "<b>".repeat(256) + "{{text}}</script>";

    Element page = render(part + "<div>".repeat(254) + "<div ng-include=\"'a'\">", "bottom");

    assertThat(page.select("b")).hasSize(256);
    assertThat(page.text()).isEqualTo("bottom");
  }
}
