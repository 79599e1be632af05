package dev.formwork.business.internal;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one locale writes amounts of one currency.
 *
 * <p>The JDK's parser skips grouping marks wherever they stand, so in English it reads {@code
 * 12,50} as 1250. Here a mark counts only between proper groups, and such a text is refused.
 */
final class AmountNotation {
  private static final Pattern CANONICAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)");

  /** Groups of three, or India's groups of two before the last three. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9](\\d{0,2}( \\d{3})+|\\d?( \\d{2})+ \\d{3})(\\.\\d*)?");

  private final Locale locale;
  private final @Nullable Currency currency;

  AmountNotation(Locale locale, @Nullable Currency currency) {
    this.locale = locale;
    this.currency = currency;
  }

  static @Nullable BigDecimal readCanonical(String text) {
    return CANONICAL.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  int decimals() {
    return currency == null ? 2 : currency.getDefaultFractionDigits();
  }

  /** Reads the locale's notation or, where that gives no meaning, the canonical one. */
  @Nullable BigDecimal read(String typed) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    String text = withoutCurrency(TypedText.plain(typed));
    String local =
        text.replace(symbols.getGroupingSeparator(), ' ')
            .replace('\'', ' ')
            .replace('’', ' ')
            .replace(symbols.getDecimalSeparator(), '.');
    BigDecimal amount =
        readCanonical(GROUPED.matcher(local).matches() ? local.replace(" ", "") : local);
    return amount == null ? readCanonical(text) : amount;
  }

  /** Writes the currency's decimals, and more if the amount has them. */
  String write(BigDecimal amount) {
    NumberFormat format = NumberFormat.getNumberInstance(locale);
    format.setMinimumFractionDigits(decimals());
    format.setMaximumFractionDigits(Math.max(decimals(), amount.scale()));
    return format.format(amount);
  }

  private String withoutCurrency(String text) {
    if (currency == null) {
      return text;
    }
    String sign =
        Stream.of(currency.getCurrencyCode(), currency.getSymbol(locale))
            .map(TypedText::plain)
            .flatMap(name -> Stream.of(name, name.replaceFirst("^\\p{L}+(?=\\p{Sc})", "")))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?iu:", ")"));
    return text.replaceFirst("^([-+]?)" + sign + " *| *" + sign + "$", "$1");
  }
}
