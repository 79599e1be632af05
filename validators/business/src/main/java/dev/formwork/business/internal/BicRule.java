package dev.formwork.business.internal;

import java.util.regex.Pattern;

/** A bank's identifier of 8 or 11 characters; {@code bic="DE AT"} limits its country. */
public final class BicRule extends NotationRule {
  private static final Pattern SHAPE =
      Pattern.compile("[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?");

  public BicRule() {
    super("bic");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String bic = TypedText.compact(text);
    return Reading.of(
            bic, SHAPE.matcher(bic).matches() && CountryRule.isCountry(bic.substring(4, 6)))
        .within(options.countries(), country -> bic.startsWith(country, 4));
  }
}
