package dev.formwork.business.internal;

import dev.formwork.form.Verdict;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An exact amount in the currency that {@code money="EUR"} names. The model gets a text such as
 * {@code "1234.50"}, since its numbers are doubles. Nothing is ever rounded.
 */
public final class MoneyRule extends NotationRule {

  public MoneyRule() {
    super("money");
  }

  @Override
  public Set<String> options() {
    return Set.of("moneyMin", "moneyMax");
  }

  @Override
  Reading read(String text, RuleOptions options) {
    AmountNotation notation = notationOf(options);
    BigDecimal least = limit(options, "Min");
    BigDecimal most = limit(options, "Max");
    BigDecimal amount = notation.read(text);
    if (amount == null) {
      return Reading.refused(
          Verdict.invalid().with("example", notation.write(BigDecimal.valueOf(1234))));
    }
    if (amount.stripTrailingZeros().scale() > notation.decimals()) {
      return Reading.refused(
          Verdict.invalid().variant("decimals").with("limit", notation.decimals()));
    }
    if (least != null && amount.compareTo(least) < 0) {
      return Reading.refused(Verdict.invalid().variant("min").with("limit", notation.write(least)));
    }
    if (most != null && amount.compareTo(most) > 0) {
      return Reading.refused(Verdict.invalid().variant("max").with("limit", notation.write(most)));
    }
    return Reading.of(
        amount.setScale(notation.decimals(), RoundingMode.UNNECESSARY).toPlainString());
  }

  @Override
  String write(String value, RuleOptions options) {
    BigDecimal amount = AmountNotation.readCanonical(value);
    return amount == null ? value : notationOf(options).write(amount);
  }

  /** The canonical {@code 1.500} would be misread in a locale that groups with dots. */
  @Override
  @Nullable Object judged(@Nullable Object modelValue, @Nullable Object viewValue) {
    return viewValue;
  }

  private static AmountNotation notationOf(RuleOptions options) {
    String code = options.parameter().toUpperCase(Locale.ROOT);
    Currency currency =
        code.isEmpty()
            ? null
            : CurrencyRule.find(code).orElseThrow(() -> options.mistake(code, "a currency code"));
    return new AmountNotation(options.locale(), currency);
  }

  private static @Nullable BigDecimal limit(RuleOptions options, String suffix) {
    String written = options.option(suffix);
    BigDecimal limit = AmountNotation.readCanonical(written);
    if (limit == null && !written.isEmpty()) {
      throw options.mistake(written, "a limit such as 1234.50");
    }
    return limit;
  }
}
