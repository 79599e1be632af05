package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.view.ViewElement;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class UntrustedTextTest {
  private static OpenTemplate showing(String html, String text) {
    OpenTemplate form = new OpenTemplate(html, "");
    form.changesOf(() -> form.scope.apply(() -> form.scope.set("text", text)));
    return form;
  }

  @Test
  public void staysTextWhereverItIsShown() {
    OpenTemplate form = showing("{{text}}<p ng-bind='text'></p>", "<b>{{1 + 1}}</b>");

    assertThat(form.text()).isEqualTo("<b>{{1 + 1}}</b>".repeat(2));
    assertThat(form.view.root().descendants().map(ViewElement::tag)).containsExactly("p");
  }

  @DataProvider
  Object[][] links() {
    return new Object[][] {
      {"https://example.com/a?b", "https://example.com/a?b"},
      {"orders/17", "orders/17"},
      {"mailto:a@example.com", "mailto:a@example.com"},
      {"javascript:go()", "unsafe:javascript:go()"},
      {" JaVa\tScript:go()", "unsafe:JaVa\tScript:go()"},
      {"data:text/html,x", "unsafe:data:text/html,x"},
    };
  }

  @Test(dataProvider = "links")
  public void cannotMakeALinkRunAScript(String text, String rendered) {
    assertThat(showing("<a href='{{text}}'></a>", text).first("a").attribute("href"))
        .contains(rendered);
    assertThat(showing("<a ng-href='{{text}}'></a>", text).first("a").attribute("href"))
        .contains(rendered);
  }

  @Test
  public void cannotPointAFrameAtAnotherSite() {
    OpenTemplate form = showing("<iframe ng-src='{{text}}'></iframe>", "//example.com/");

    assertThat(form.first("iframe").attribute("src")).isEmpty();
    assertThat(form.errorCodes()).containsExactly("interr");
  }

  @Test
  public void cannotAddDeclarationsToAStyle() {
    String html = "<p style='top: 0' ng-style='{backgroundColor: text}'></p>";

    assertThat(showing(html, "red").first("p").attribute("style"))
        .contains("top: 0px; background-color: red;");
    assertThat(showing(html, "red; position: fixed").first("p").attribute("style"))
        .contains("top: 0");
  }

  @Test
  public void losesScriptsAndDirectivesWhenItIsBoundAsHtml() {
    OpenTemplate form =
        showing(
            "<p ng-bind-html='text'></p>",
            "<b onclick='go()' ng-init='a = 1'>{{1}}</b><script>go()</script><input><a href='javascript:go()'>x</a>");

    assertThat(form.text()).isEqualTo("{{1}}x");
    assertThat(form.first("p").descendants().map(each -> each.tag() + each.attributes()))
        .containsExactly("b{}", "a{}");
  }
}
