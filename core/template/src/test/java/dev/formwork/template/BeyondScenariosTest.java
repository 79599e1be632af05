package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.scope.Digest;
import dev.formwork.view.ViewEvent;
import java.util.Locale;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What no scenario can record: other events, other languages, and a page that is on a site. */
public class BeyondScenariosTest {
  @DataProvider
  Object[] events() {
    return ("click dblclick mousedown mouseup mouseover mouseout mousemove mouseenter mouseleave"
            + " keydown keyup keypress submit focus blur copy cut paste")
        .split(" ");
  }

  @Test(dataProvider = "events")
  public void anEventDirectiveAnswersItsEvent(String type) {
    OpenTemplate form =
        new OpenTemplate("<p ng-" + type + "='seen = $event.type'>{{seen}}</p>", "");

    form.view.dispatch(new ViewEvent.Other(form.first("p").id(), type, Map.of()));

    assertThat(form.text()).isEqualTo(type);
  }

  @Test
  public void pluralsFollowTheLanguageAndFallBackToOther() {
    Template template =
        Template.compile(
            "a.html",
            "<ng-pluralize ng-repeat='n in [1, 3, 5]' count='n' when-one='a' when-few='b' when-other='c'>");
    try (Digest digest = Digest.builder().locale(Locale.forLanguageTag("pl")).build()) {
      assertThat(template.open(digest.root().child()).root().textContent()).isEqualTo("abc");
    }
  }

  @Test
  public void addressesStayRelativeAndNeverRunAScript() {
    OpenTemplate form =
        new OpenTemplate(
            "<a ng-href='users/{{id}}'></a><area ng-href='javascript:f()'><img ng-prop-src='bad'>",
            "id = 7; bad = 'javascript:f()'");

    assertThat(form.first("a").attribute("href")).contains("users/7");
    assertThat(form.first("area").attribute("href")).contains("unsafe:javascript:f()");
    assertThat(form.first("img").attribute("src")).contains("unsafe:javascript:f()");
  }

  @Test
  public void boundPropertiesShowInTheViewButMarkupIsRefused() {
    OpenTemplate form =
        new OpenTemplate(
            "<input ng-prop-value='a' ng-prop-read_only='a'><p ng-prop-text_content='a'></p>"
                + "<i ng-prop-inner_h_t_m_l='a'></i>",
            "a = '<b>'");

    assertThat(form.first("input").value()).isEqualTo("<b>");
    assertThat(form.first("input").attribute("readonly")).isPresent();
    assertThat(form.text()).isEqualTo("<b>");
    assertThat(form.errorCodes()).containsExactly("unsafe");
  }
}
