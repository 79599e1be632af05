package dev.formwork.template.internal.filter;

import dev.formwork.expression.Environment;
import dev.formwork.expression.Filter;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.Values;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * {@code amount | currency:symbol:decimals}. The defaults are those of the locale's country, or the
 * dollar's if the locale names none.
 */
final class CurrencyFilter implements Filter {
  private static final String NO_CURRENCY = "XXX";

  @Override
  public String name() {
    return "currency";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    Locale locale = environment.locale();
    NumberFormat format =
        NumberFormat.getCurrencyInstance(locale.equals(Locale.ROOT) ? Locale.US : locale);
    Object symbol = ModelFunction.argument(arguments, 0);
    if (format instanceof DecimalFormat decimal) {
      DecimalFormatSymbols symbols = decimal.getDecimalFormatSymbols();
      if (!Values.isUndefined(symbol)) {
        symbols.setCurrencySymbol(Values.toText(symbol));
      } else if (symbols.getInternationalCurrencySymbol().equals(NO_CURRENCY)) {
        symbols.setCurrencySymbol("$");
      }
      decimal.setDecimalFormatSymbols(symbols);
    }
    Object amount = Decimals.format(input, ModelFunction.argument(arguments, 1), format);
    // The space that some locales put beside the symbol goes with it.
    return "".equals(symbol) && amount instanceof String text ? Values.trim(text) : amount;
  }
}
