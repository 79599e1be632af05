package dev.formwork.business;

import dev.formwork.business.internal.BicRule;
import dev.formwork.business.internal.CardRule;
import dev.formwork.business.internal.CountryRule;
import dev.formwork.business.internal.CurrencyRule;
import dev.formwork.business.internal.DomainRule;
import dev.formwork.business.internal.EanRule;
import dev.formwork.business.internal.IbanRule;
import dev.formwork.business.internal.IpRule;
import dev.formwork.business.internal.IsbnRule;
import dev.formwork.business.internal.IsinRule;
import dev.formwork.business.internal.MoneyRule;
import dev.formwork.business.internal.PhoneRule;
import dev.formwork.business.internal.UuidRule;
import dev.formwork.business.internal.VatRule;
import dev.formwork.message.MessageProvider;
import dev.formwork.message.PropertiesMessages;
import dev.formwork.rule.FieldPlugin;
import java.util.List;

/**
 * The business rules, for a program that runs without a container:
 *
 * <pre>{@code
 * Plugins plugins = Plugins.of(BusinessRules.all()).with(List.of(BusinessRules.messages()));
 * }</pre>
 */
public final class BusinessRules {
  private BusinessRules() {}

  /**
   * Returns iban, bic, card, isbn, ean, isin, vat, phone, domain, ip, uuid, country, currency and
   * money.
   */
  public static List<FieldPlugin> all() {
    return List.of(
        new IbanRule(),
        new BicRule(),
        new CardRule(),
        new IsbnRule(),
        new EanRule(),
        new IsinRule(),
        new VatRule(),
        new PhoneRule(),
        new DomainRule(),
        new IpRule(),
        new UuidRule(),
        new CountryRule(),
        new CurrencyRule(),
        new MoneyRule());
  }

  /** Returns the messages of these rules. */
  public static MessageProvider messages() {
    return PropertiesMessages.beside(BusinessRules.class, "messages");
  }
}
