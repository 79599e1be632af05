package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;

/** What is asked of a {@link Teller}, and what it must answer, whichever the framework. */
final class Transfers {
  /** A way to call {@link Teller#validate}. */
  interface Counter {
    String validate(String language, String json) throws Exception;
  }

  static final String GOOD =
      """
      {"payee": "Mara", "account": "DE89370400440532013000", "pin": "1234", "amount": 5}""";

  private static final String BAD =
      """
      {"account": "DE89370400440532013001", "pin": "12", "amount": 0}""";

  private Transfers() {}

  static byte[] tellerBundle() {
    return TestBundle.named("com.example.teller", "1.0.0")
        .module(Teller.Wiring.class)
        .header("DynamicImport-Package", "*")
        .toBytes();
  }

  static void checkRulesAndMessages(Counter counter) throws Exception {
    assertThat(counter.validate("en", GOOD)).contains("valid: true");
    assertThat(counter.validate("en", BAD))
        .contains(
            "valid: false",
            "required: Payee is required.",
            "iban: Account must be a valid IBAN.",
            "digits: Pin: the number of digits must be 4.",
            "bean: Amount: must be greater than or equal to 1");
    assertThat(counter.validate("de", BAD)).contains("required: Payee ist ein Pflichtfeld.");
  }
}
