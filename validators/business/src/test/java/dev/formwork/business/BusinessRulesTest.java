package dev.formwork.business;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.message.MessageProvider;
import dev.formwork.message.Messages;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Digest;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class BusinessRulesTest {
  @DataProvider
  public Object[][] accepted() {
    return new Object[][] {
      {"iban", "", "en", "de89 3704\u00a00044-0532 0130 00", "DE89370400440532013000"},
      {"iban", "", "en", "IBAN: GB82 WEST 1234 5698 7654 32", "GB82WEST12345698765432"},
      {"bic", "", "en", "deut de ff 500", "DEUTDEFF500"},
      {"card", "", "en", "4111-1111 1111 1111", "4111111111111111"},
      {"card", "", "en", "３５３０１１１３３３３０００００", "3530111333300000"},
      {"card", "visa amex", "en", "3782 822463 10005", "378282246310005"},
      {"isbn", "", "en", "ISBN 0-306-40615-2", "9780306406157"},
      {"isbn", "", "en", "ISBN-13: 978–0–306–40615–7", "9780306406157"},
      {"ean", "", "en", "4 006381 333931", "4006381333931"},
      {"ean", "", "en", "7351 3537", "73513537"},
      {"ean", "", "en", "036000291452", "036000291452"},
      {"ean", "", "en", "14006381333938", "14006381333938"},
      {"isin", "", "en", "us 037833100 5", "US0378331005"},
      {"vat", "", "en", "be 0403.019.261", "BE0403019261"},
      {"vat", "DE", "en", "136 695 976", "DE136695976"},
      {"vat", "GR", "en", "gr094259216", "EL094259216"},
      {"phone", "", "en-US", "(201) 555-0123", "+12015550123"},
      {"phone", "us", "de", "201 555 0123 ext. 12", "+12015550123;ext=12"},
      {"phone", "", "en", "+1 201-555-0123", "+12015550123"},
      {"domain", "", "en", "Example.COM.", "example.com"},
      {"domain", "", "en", "bücher.example.com", "xn--bcher-kva.example.com"},
      {"domain", "", "en", "straße.example.com", "straße.example.com"},
      {"ip", "", "en", "192.0.2.1", "192.0.2.1"},
      {"ip", "", "en", "2001:0DB8:0:0:1:0:0:1", "2001:db8::1:0:0:1"},
      {"ip", "", "en", "::ffff:192.0.2.1", "::ffff:c000:201"},
      {"ip", "", "en", "::", "::"},
      {
        "uuid",
        "",
        "en",
        "{F81D4FAE7DEC11D0A76500A0C91E6BF6}",
        "f81d4fae-7dec-11d0-a765-00a0c91e6bf6"
      },
      {"country", "", "en", "de", "DE"},
      {"currency", "", "en", "eur", "EUR"},
      {"money", "USD", "en-US", "$90,071,992,547,409,930.1", "90071992547409930.10"},
      {"money", "USD", "en-US", "-$5", "-5.00"},
      {"money", "EUR", "de", "1.234,5 €", "1234.50"},
      {"money", "EUR", "de", "12.50", "12.50"},
      {"money", "EUR", "fr", "1\u202f234,56 eur", "1234.56"},
      {"money", "CHF", "de-CH", "1'234.50", "1234.50"},
      {"money", "INR", "en-IN", "12,34,567", "1234567.00"},
      {"money", "KWD", "de", "1,5", "1.500"},
      {"money", "EGP", "ar-EG", "١٬٢٣٤٫٥", "1234.50"},
      {"money", "JPY", "ja", "￥１，２００", "1200"},
    };
  }

  @Test(dataProvider = "accepted")
  public void theModelGetsTheCanonicalFormAndTheTypedTextStays(
      String rule, String option, String locale, String typed, String canonical) {
    ModelController field = field(locale, Map.of(rule, option));
    field.setViewValue(typed);
    assertThat(field.errors()).isEmpty();
    assertThat(field.scope().get("x")).isEqualTo(canonical);
    assertThat(field.viewValue()).isEqualTo(typed);
  }

  @Test(dataProvider = "accepted")
  public void whatIsShownOfAStoredValueReadsAsThatValue(
      String rule, String option, String locale, String typed, String canonical) {
    ModelController retyped = field(locale, Map.of(rule, option));
    retyped.setViewValue(shown(rule, option, locale, canonical));
    assertThat(retyped.scope().get("x")).isEqualTo(canonical);
  }

  @DataProvider
  public Object[][] refused() {
    return new Object[][] {
      {"iban", "", "en", "DE89 3704 0044 0532 0130 01", "X must be a valid IBAN."},
      {"iban", "de, at", "en", "GB82WEST12345698765432", "X: only these are accepted: DE, AT."},
      {"bic", "", "en", "DEUTZZFF", "X must be a valid BIC."},
      {"card", "", "en", "4111111111111112", "X must be a valid card number."},
      {"card", "visa", "en", "378282246310005", "X: only these are accepted: VISA."},
      {"isbn", "", "en", "0-306-40615-3", "X must be a valid ISBN."},
      {"ean", "", "en", "24006381333938", "X must be a valid EAN."},
      {"isin", "", "en", "US0378331006", "X must be a valid ISIN."},
      {"vat", "DE", "en", "ATU13585627", "X: only these are accepted: DE."},
      {"vat", "", "en", "D", "X must be a valid EU VAT number."},
      {"phone", "", "en", "201 555 0123", "X must be a valid phone number."},
      {"domain", "", "en", "example.nosuchtld", "X must be a domain name, such as example.com."},
      {"ip", "", "en", "2001:db8::/32", "X must be a valid IP address."},
      {"ip", "", "en", "192.0.2.256", "X must be a valid IP address."},
      {"ip", "4", "en", "2001:db8::1", "X: only these are accepted: IPv4."},
      {"uuid", "", "en", "1-1-1-1-1", "X must be a valid UUID."},
      {"country", "", "en", "UK", "X must be a two-letter country code, such as DE."},
      {"currency", "", "en", "XXX", "X must be a three-letter currency code, such as EUR."},
      {"money", "JPY", "en", "1.5", "X must be a whole amount."},
      {"money", "EUR", "en", "1.005", "X may have at most 2 decimal places."},
      {"money", "EUR", "en", "12,50", "X must be an amount, such as 1,234.00."},
      {"money", "EUR", "en", "$5", "X must be an amount, such as 1,234.00."},
      {"money", "", "en", "1e3", "X must be an amount, such as 1,234.00."},
      {"money", "", "en", "9".repeat(100_000), "X must be an amount, such as 1,234.00."},
    };
  }

  @Test(dataProvider = "refused")
  public void saysWhatIsWrong(
      String rule, String option, String locale, String typed, String message) {
    ModelController field = field(locale, Map.of(rule, option));
    field.setViewValue(typed);
    assertThat(field.errors()).containsExactly(rule);
    assertThat(messageOf(field)).isEqualTo(message);
  }

  @DataProvider
  public Object[] vatNumbers() {
    return """
        ATU13585627 BE0403019261 DE136695976 DK13585628 EE100931558 EL094259216 FI20774740
        FR40303265045 HR33392005961 HU12892312 IT00743110157 LU15027442 MT11679112 NL004495445B01
        PL8567346215 PT501964843 RO18547290 SE123456789701 SI50223054 SK2022749619
        """
        .split("\\s+");
  }

  @Test(dataProvider = "vatNumbers")
  public void oneWrongDigitSpoilsAVatNumber(String number) {
    ModelController field = field("en", Map.of("vat", ""));
    field.setViewValue(number);
    assertThat(field.errors()).isEmpty();
    field.setViewValue(
        number.substring(0, 6) + (number.charAt(6) - '0' + 1) % 10 + number.substring(7));
    assertThat(field.errors()).containsExactly("vat");
  }

  @Test
  public void storedValuesAreShownAsPeopleWriteThem() {
    assertThat(shown("iban", "", "en", "DE89370400440532013000"))
        .isEqualTo("DE89 3704 0044 0532 0130 00");
    assertThat(shown("phone", "US", "en", "+12015550123")).isEqualTo("(201) 555-0123");
    assertThat(shown("phone", "DE", "en", "+12015550123")).isEqualTo("+1 201-555-0123");
    assertThat(shown("money", "EUR", "de", 1234.5)).isEqualTo("1.234,50");
    assertThat(shown("money", "EUR", "de", "1.005")).isEqualTo("1,005");
  }

  @Test
  public void amountsKeepToTheirLimits() {
    ModelController field =
        field("en", Map.of("money", "EUR", "money-min", "0.01", "money-max", "1000"));
    field.setViewValue("0");
    assertThat(messageOf(field)).isEqualTo("X must be at least 0.01.");
    field.setViewValue("1000.01");
    assertThat(messageOf(field)).isEqualTo("X must be at most 1,000.00.");
  }

  @Test
  public void aListIsReadItemByItem() {
    ModelController field = field("en", Map.of("country", ""));
    field.setViewValue(List.of("de", "at"));
    assertThat(field.scope().get("x")).isEqualTo(List.of("DE", "AT"));
    field.setViewValue(List.of("de", "zz"));
    assertThat(field.errors()).containsExactly("country");
  }

  @Test
  public void emptyFieldsPass() {
    for (FieldPlugin rule : BusinessRules.all()) {
      ModelController field = field("en", Map.of(rule.name(), ""));
      field.setViewValue("");
      assertThat(field.errors()).as(rule.name()).isEmpty();
    }
  }

  @Test
  public void aMistakenOptionLeavesTheFieldNotChecked() {
    ModelController field = field("en", Map.of("money", "EURO"));
    field.setViewValue("5");
    assertThat(field.errors()).containsExactly("unchecked");
  }

  @Test
  public void everyLocaleHasEveryMessage() throws IOException {
    Properties english = new Properties();
    try (var file = BusinessRules.class.getResourceAsStream("messages.properties")) {
      english.load(file);
    }
    assertThat(english).isNotEmpty();
    MessageProvider texts = BusinessRules.messages();
    for (String language : "de fr es it pt nl pl ru ja zh ar".split(" ")) {
      for (String key : english.stringPropertyNames()) {
        assertThat(texts.find(key, Locale.forLanguageTag(language)))
            .as(key + " in " + language)
            .isPresent();
      }
    }
  }

  private static Object shown(String rule, String option, String locale, Object stored) {
    ModelController field = field(locale, Map.of(rule, option));
    field.scope().apply(() -> field.scope().set("x", stored));
    return field.viewValue();
  }

  private static String messageOf(ModelController field) {
    return Messages.describe(field, field.violations().get(0), "X");
  }

  private static ModelController field(String locale, Map<String, ?> attributes) {
    Plugins plugins = Plugins.of(BusinessRules.all()).with(List.of(BusinessRules.messages()));
    Digest digest =
        Digest.builder()
            .plugins(plugins)
            .locale(Locale.forLanguageTag(locale))
            .onError(failure -> {})
            .build();
    ModelController field = new FormController(digest.root(), "f").field("x", "x");
    FieldPlugins.attach(field, Declaration.of("text", attributes));
    return field;
  }
}
