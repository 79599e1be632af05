package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;

/** {@code alphanumeric}: letters and digits of any script, or with {@code "ascii"} of ASCII. */
public final class AlphanumericRule implements Rule {
  @Override
  public String name() {
    return "alphanumeric";
  }

  @Override
  public Verdict check(Input input) {
    boolean ascii = input.parameter(String.class).filter("ascii"::equals).isPresent();
    return Verdict.of(input.text().codePoints().allMatch(c -> (!ascii || c < 128) && allows(c)));
  }

  /** Many scripts write their vowels and accents as marks. */
  private static boolean allows(int character) {
    int type = Character.getType(character);
    return Character.isLetterOrDigit(character)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
