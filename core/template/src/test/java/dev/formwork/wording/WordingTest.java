package dev.formwork.wording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.Verdict;
import dev.formwork.message.MessageProvider;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Watch;
import dev.formwork.template.Template;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class WordingTest {
  private record Never(String name) implements Rule {
    @Override
    public Verdict check(Input input) {
      return Verdict.invalid().with("limit", 21);
    }
  }

  private record Texts(String name, Map<String, String> texts) implements MessageProvider {
    @Override
    public Optional<String> find(String key, Locale locale) {
      return Optional.of(texts).map(all -> all.get(key));
    }
  }

  private static final Plugins RULE = Plugins.of(new Never("never"));

  @DataProvider
  public Object[][] messages() {
    String list = "<p ng-messages='f.a.$error'><i ng-message='x, never'>Shown <b>{{v}}</b></i></p>";
    return new Object[][] {
      {"en", "<input @>", "V rejects abc (21 tries)"},
      {"uk", "<input @>", "V rejects abc (21 tries)"},
      {"de-CH", "<input name=firstName @>", "First name hält nicht"},
      {"de", "<label for=i>Ort: <b>*</b></label><input id=i @>", "Ort hält nicht"},
      {"de", "<label><span>Ort</span><input @></label>", "Ort hält nicht"},
      {"de", "<label>No<input aria-label=No fw-label=Ort @></label>", "Ort hält nicht"},
      {"de", "<b id=b>Ort</b><input aria-labelledby=b @>", "Ort hält nicht"},
      {"en", "<input type=password @>", "V rejects ••• (21 tries)"},
      {"en", "<input type=\"{{v ? 'text' : 'password'}}\" fw-message={value} @>", "•••"},
      {"en", "<form fw-message-never='Form {limit}'><input @></form>", "Form 21"},
      {"en", "<form name=f fw-message-never=Form><input name=a @>" + list + "</form>", "Shown abc"},
      {"en", "<form name=f><input name=a data-fw-message-never=Own @>" + list + "</form>", "Own"},
    };
  }

  @Test(dataProvider = "messages")
  public void nearestTextWins(String locale, String html, String expected) {
    assertThat(messageOf(open(html, locale, RULE))).isEqualTo(expected);
  }

  @Test
  public void watcherFollowsASwapEvenThroughALaterLabel() {
    View view = open("<input id=i @><label for=i translate>CITY</label>", "en", RULE);
    List<Object> seen = new ArrayList<>();
    Watch message = Watch.tracked("message", scope -> messageOf(view));
    view.scope().apply(() -> view.scope().watch(message, (now, before) -> seen.add(now)));

    view.scope().digest().usePlugins(with(Map.of("CITY", "Town", "never", "{label}!")));

    assertThat(seen).startsWith("CITY rejects abc (21 tries)").endsWith("Town!");
  }

  @DataProvider
  public Object[][] translations() {
    return new Object[][] {
      {"{{'HI' | translate}}", "HI", "Hi "},
      {"{{'HI' | translate:{name: v} }}", "HI", "Hi ABC"},
      {"{{'HI' | translate:'{name: \"x\"}'}}", "HI", "Hi X"},
      {"<p ng-bind=\"'HI' | translate\"></p>", "HI", "Hi "},
      {"<p translate> HI </p>", " HI ", "Hi "},
      {"<p translate>{{v}}</p>", "abc", "Letters"},
      {"<p translate=HI translate-values='{name: v}'><b ng-if=v>{{v}}</b></p>", "abc", "Hi ABC"},
      {"<p translate=HI translate-value-name={{v}}></p>", "", "Hi ABC"},
      {"<p translate=HI translate-values=\"{name: '{{odd}}' }\"></p>", "", "Hi '+V+'"},
      {"<p translate=N translate-values='{n: 1}'></p>", "", "1 row"},
      {"<p translate=no>HI</p>", "HI", "HI"},
    };
  }

  @Test(dataProvider = "translations")
  public void translationComesAndGoesWithItsProvider(String html, String without, String with) {
    View view = open(html, "en", RULE);
    assertThat(view.root().textContent()).isEqualTo(without);

    String rows = "{n, plural, one {# row} other {# rows}}";
    view.scope()
        .digest()
        .usePlugins(with(Map.of("HI", "Hi {{name | uppercase}}", "abc", "Letters", "N", rows)));
    assertThat(view.root().textContent()).isEqualTo(with);

    view.scope().digest().usePlugins(RULE);
    assertThat(view.root().textContent()).isEqualTo(without);
  }

  @Test
  public void translationFollowsItsParameters() {
    View view =
        open(
            "<p ng-init='o = {n: 1}'>{{'K' | translate:o}}<b translate=K translate-values=o></b>",
            "en",
            with(Map.of("K", "[{{n}}]")));
    view.scope().apply("o.n = 2");
    assertThat(view.root().textContent()).isEqualTo("[2][2]");
  }

  private static Plugins with(Map<String, String> texts) {
    return RULE.with(List.of(new Texts("texts", texts)));
  }

  private static View open(String html, String locale, Plugins plugins) {
    Digest digest = Digest.builder().plugins(plugins).locale(Locale.forLanguageTag(locale)).build();
    digest.root().set("v", "abc").set("odd", "'+v+'");
    return Template.compile("t.html", html.replace("@", "ng-model=v never")).open(digest.root());
  }

  private static String messageOf(View view) {
    ViewElement input =
        view.root()
            .descendants()
            .filter(each -> each.model().isPresent())
            .findFirst()
            .orElseThrow();
    return Wording.of(input).message(input, input.model().orElseThrow().violations().get(0));
  }
}
