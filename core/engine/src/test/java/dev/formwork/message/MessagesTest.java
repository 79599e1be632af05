package dev.formwork.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.Verdict;
import dev.formwork.form.Violation;
import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class MessagesTest {
  private record Fixed(String name, Map<String, String> texts) implements MessageProvider {
    @Override
    public Optional<String> find(String key, Locale locale) {
      return Optional.ofNullable(texts.get(locale + ":" + key));
    }
  }

  private static final Plugins PROVIDERS =
      Plugins.of(
          new Fixed("best", Map.of(":min", "best {limit}", ":invalid", "{label}?")),
          new Fixed("other", Map.of(":min", "other", "de:min", "de", "de:min.date", "Datum")));

  @Test
  public void specificLocaleWinsAndThenTheBestProvider() {
    Verdict low = Verdict.invalid().with("limit", 3);
    assertThat(describe("en-GB", "min", low)).isEqualTo("best 3");
    assertThat(describe("de-CH", "min", low)).isEqualTo("de");
    assertThat(describe("de-CH", "min", low.variant("date"))).isEqualTo("Datum");
    assertThat(describe("en", "min", low.variant("date"))).isEqualTo("best 3");
  }

  @Test
  public void rulesOwnTextComesBeforeTheGeneralOne() {
    assertThat(describe("en", "odd", Verdict.invalid().saying("{x}"))).isEqualTo("{x}");
    assertThat(describe("en", "odd", Verdict.invalid())).isEqualTo("Age?");
  }

  @DataProvider
  public Object[][] patterns() {
    String plural = "{n, plural, =0 {none} one {# one} few {# few} many {# many} other {# other}}";
    return new Object[][] {
      {plural, 0, "en", "none"},
      {plural, 1, "en", "1 one"},
      {plural, 1.5, "de", "1,5 other"},
      {plural, 1.5, "fr", "1,5 one"},
      {plural, 21, "ru", "21 one"},
      {plural, 21, "pl", "21 many"},
      {plural, 23, "pl", "23 few"},
      {plural, 1, "ja", "1 other"},
      {"it's {n} of {m} {", 1900, "en", "it's 1900 of {m} {"},
      {"{n}", 25000, "en", "25,000"},
      {"{n}", "{n} #", "en", "{n} #"},
      {"{n}", LocalDate.of(2024, 2, 29), "de", "29.02.2024"},
    };
  }

  @Test(dataProvider = "patterns")
  public void patternIsFilledIn(String pattern, Object value, String language, String expected) {
    assertThat(
            MessagePattern.parse(pattern)
                .format(
                    Map.of("n", value), Locale.forLanguageTag(language), ZoneOffset.ofHours(-8)))
        .isEqualTo(expected);
  }

  @Test
  public void nameBecomesALabel() {
    assertThat(Messages.labelOf("firstName")).isEqualTo("First name");
    assertThat(Messages.labelOf("home_VATNumber")).isEqualTo("Home VAT number");
    assertThat(Messages.labelOf("")).isEmpty();
  }

  private static String describe(String locale, String rule, Verdict verdict) {
    Digest digest =
        Digest.builder().plugins(PROVIDERS).locale(Locale.forLanguageTag(locale)).build();
    FormController form = new FormController(digest.root(), "f");
    return Messages.describe(form.field("age", "age"), new Violation(rule, verdict), "Age");
  }
}
