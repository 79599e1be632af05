package dev.formwork.examples.postcode;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;

/** {@code <input ng-model="zip" postcode>} asks for five digits. */
public final class PostcodeRule implements Rule {
  @Override
  public String name() {
    return "postcode";
  }

  @Override
  public Verdict check(Input input) {
    return Verdict.of(input.text().matches("\\d{5}"));
  }
}
