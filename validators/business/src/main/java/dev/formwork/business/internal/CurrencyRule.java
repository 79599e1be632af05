package dev.formwork.business.internal;

import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** A currency code of ISO 4217; {@code currency="EUR USD"} limits the choice. */
public final class CurrencyRule extends NotationRule {

  public CurrencyRule() {
    super("currency");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    String code = TypedText.compact(text);
    List<String> allowed = options.words(word -> find(word).isPresent(), "a currency code");
    return Reading.of(code, find(code).isPresent()).within(allowed, code::equals);
  }

  /** Codes without minor units stand for metals, tests and the like, and are left out. */
  static Optional<Currency> find(String code) {
    try {
      return Optional.of(Currency.getInstance(code))
          .filter(currency -> currency.getDefaultFractionDigits() >= 0);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
