package dev.formwork.business.internal;

import org.apache.commons.validator.routines.IBANValidator;

/** An international bank account number; {@code iban="DE AT"} limits its country. */
public final class IbanRule extends NotationRule {

  public IbanRule() {
    super("iban");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String iban = TypedText.compact(text).replaceFirst("^IBAN:?", "");
    return Reading.of(iban, IBANValidator.getInstance().isValid(iban))
        .within(options.countries(), iban::startsWith);
  }

  @Override
  String write(String value, RuleOptions options) {
    String iban = read(value, options).canonical();
    return iban == null ? value : TypedText.inFours(iban);
  }
}
