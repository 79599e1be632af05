package dev.formwork.examples.postcode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.testkit.RuleTester;
import org.testng.annotations.Test;

public class PostcodeRuleTest {
  @Test
  public void acceptsZipPlusFourToo() {
    RuleTester zip = RuleTester.of(new PostcodeRule()).label("ZIP").start();

    assertThat(zip.type("12345").isValid()).isTrue();
    assertThat(zip.type("12345-6789").isValid()).isTrue();
    assertThat(zip.type("12345-67").isValid()).isFalse();
    assertThat(zip.type("1234").messages())
        .containsExactly("ZIP must look like 12345 or 12345-6789.");
  }
}
