package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.math.BigDecimal;

/** {@code integer="5"}: a whole number; beside {@code decimal}, the digits before the point. */
public final class IntegerRule implements Rule {
  @Override
  public String name() {
    return "integer";
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Numbers.isCount(field, name());
  }

  @Override
  public Verdict check(Input input) {
    BigDecimal number = Numbers.read(input).orElse(null);
    boolean mayHaveFraction = Numbers.isCount(input.field().declaration(), "decimal");
    if (number == null) {
      return Verdict.of(mayHaveFraction); // Then the decimal rule says so.
    }
    if (number.scale() > 0 && !mayHaveFraction) {
      return Verdict.invalid();
    }
    int digits = number.signum() == 0 ? 0 : number.precision() - number.scale();
    int limit = Numbers.limit(input).orElse(digits);
    return Verdict.of(digits <= limit).variant("count").with("limit", limit);
  }
}
