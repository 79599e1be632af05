package dev.formwork.business.internal;

import java.util.Locale;

/** A two-letter country code of ISO 3166; {@code country="DE AT"} limits the choice. */
public final class CountryRule extends NotationRule {

  public CountryRule() {
    super("country");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String code = TypedText.compact(text);
    return Reading.of(code, isCountry(code)).within(options.countries(), code::equals);
  }

  /** Kosovo has no code in the standard, but banks and phone networks know it as XK. */
  static boolean isCountry(String code) {
    return code.equals("XK")
        || Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(code);
  }
}
