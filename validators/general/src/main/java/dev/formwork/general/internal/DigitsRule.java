package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;

/** {@code digits}: nothing but 0 to 9; {@code digits="6"}: exactly so many. */
public final class DigitsRule implements Rule {
  @Override
  public String name() {
    return "digits";
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Numbers.isCount(field, name());
  }

  @Override
  public Verdict check(Input input) {
    String text = input.text();
    if (!text.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Verdict.invalid();
    }
    int limit = Numbers.limit(input).orElse(text.length());
    return Verdict.of(text.length() == limit).variant("count").with("limit", limit);
  }
}
