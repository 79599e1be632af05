package dev.formwork.business.internal;

import java.util.List;

/**
 * An EU VAT number; {@code vat="DE AT"} limits its country. If one country is named, the prefix may
 * be left out.
 */
public final class VatRule extends NotationRule {

  public VatRule() {
    super("vat");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    List<String> allowed =
        options.words(word -> VatNumbers.isPrefix(prefixOf(word)), "an EU country code").stream()
            .map(VatRule::prefixOf)
            .toList();
    String typed = TypedText.compact(text).replaceFirst("^GR", "EL");
    String number =
        allowed.size() == 1 && !VatNumbers.isValid(typed) ? allowed.get(0) + typed : typed;
    return Reading.of(number, VatNumbers.isValid(number)).within(allowed, number::startsWith);
  }

  private static String prefixOf(String country) {
    return country.equals("GR") ? "EL" : country;
  }
}
