package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.math.BigDecimal;

/** {@code decimal="2"}: a number with at most so many decimal places. */
public final class DecimalRule implements Rule {
  @Override
  public String name() {
    return "decimal";
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Numbers.isCount(field, name());
  }

  @Override
  public Verdict check(Input input) {
    BigDecimal number = Numbers.read(input).orElse(null);
    if (number == null) {
      return Verdict.invalid();
    }
    int limit = Numbers.limit(input).orElse(number.scale());
    return Verdict.of(number.scale() <= limit).variant("count").with("limit", limit);
  }
}
