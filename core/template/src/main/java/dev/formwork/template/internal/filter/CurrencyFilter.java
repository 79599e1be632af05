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

  private final NumberFormats formats = new NumberFormats(CurrencyFilter::formatFor);

  @Override
  public String name() {
    return "currency";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Environment environment) {
    NumberFormat format = formats.copyFor(environment.locale());
    Object symbol = ModelFunction.argument(arguments, 0);
    if (!Values.isUndefined(symbol)) {
      setSymbol(format, Values.toText(symbol));
    }
    Object amount = Decimals.format(input, ModelFunction.argument(arguments, 1), format);
    // The space that some locales put beside the symbol goes with it.
    return "".equals(symbol) && amount instanceof String text ? Values.trim(text) : amount;
  }

  private static NumberFormat formatFor(Locale locale) {
    NumberFormat format =
        NumberFormat.getCurrencyInstance(locale.equals(Locale.ROOT) ? Locale.US : locale);
    if (format instanceof DecimalFormat decimal
        && decimal.getDecimalFormatSymbols().getInternationalCurrencySymbol().equals(NO_CURRENCY)) {
      setSymbol(format, "$");
    }
    return format;
  }

  private static void setSymbol(NumberFormat format, String symbol) {
    if (format instanceof DecimalFormat decimal) {
      DecimalFormatSymbols symbols = decimal.getDecimalFormatSymbols();
      symbols.setCurrencySymbol(symbol);
      decimal.setDecimalFormatSymbols(symbols);
    }
  }
}
