package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.util.Set;

/** {@code blacklist="admin, root"}: none of the listed values. */
public final class BlacklistRule implements Rule {
  @Override
  public String name() {
    return "blacklist";
  }

  @Override
  public Set<String> options() {
    return Set.of(Words.IGNORE_CASE);
  }

  @Override
  public Verdict check(Input input) {
    return Verdict.of(Words.lookUp(input, Words.listedFor(input)).noneMatch(listed -> listed));
  }
}
