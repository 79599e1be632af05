package dev.formwork.samples.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.testkit.RuleTester;
import java.util.Locale;
import org.testng.annotations.Test;

public class ContainerNumberRuleTest {
  private static RuleTester field(Locale locale) {
    return RuleTester.of(new ContainerNumberRule()).label("Container").locale(locale).start();
  }

  @Test
  public void acceptsANumberWithItsCheckDigit() {
    assertThat(field(Locale.US).type("CSQU3054383").isValid()).isTrue();
  }

  @Test
  public void tellsATypoFromTheWrongShape() {
    RuleTester field = field(Locale.US);

    assertThat(field.type("CSQU3054833").messages())
        .containsExactly("Container does not match its check digit. Is there a typo?");
    assertThat(field.type("3054383").messages())
        .containsExactly("Container must be four capitals and seven digits, such as CSQU3054383.");
  }

  @Test
  public void speaksTheUsersLanguage() {
    assertThat(field(Locale.GERMAN).type("CSQU3054833").messages())
        .containsExactly("Container passt nicht zur Prüfziffer. Ein Tippfehler?");
  }
}
