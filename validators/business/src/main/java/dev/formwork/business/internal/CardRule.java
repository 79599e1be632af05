package dev.formwork.business.internal;

import java.util.List;
import java.util.Map;
import org.apache.commons.validator.routines.CreditCardValidator;

/** A payment card's number; {@code card="visa mastercard"} limits its brand. */
public final class CardRule extends NotationRule {
  private static final Map<String, Long> BRANDS =
      Map.of(
          "AMEX",
          CreditCardValidator.AMEX,
          "DINERS",
          CreditCardValidator.DINERS,
          "DISCOVER",
          CreditCardValidator.DISCOVER,
          "MASTERCARD",
          CreditCardValidator.MASTERCARD,
          "VISA",
          CreditCardValidator.VISA);

  public CardRule() {
    super("card");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    List<String> brands =
        options.words(BRANDS::containsKey, "amex, diners, discover, mastercard or visa");
    String number = TypedText.compact(text);
    boolean valid =
        !number.startsWith("0") && CreditCardValidator.genericCreditCardValidator().isValid(number);
    return Reading.of(number, valid)
        .within(
            brands,
            brand ->
                new CreditCardValidator(BRANDS.getOrDefault(brand, CreditCardValidator.NONE))
                    .isValid(number));
  }

  @Override
  String write(String value, RuleOptions options) {
    String number = read(value, options).canonical();
    return number == null ? value : TypedText.inFours(number);
  }
}
