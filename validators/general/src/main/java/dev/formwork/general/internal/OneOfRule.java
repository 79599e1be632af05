package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import java.util.List;
import java.util.Set;

/** {@code one-of="red, green"}: only the listed values. */
public final class OneOfRule implements Rule {
  @Override
  public String name() {
    return "one-of";
  }

  @Override
  public Set<String> options() {
    return Set.of(Words.IGNORE_CASE);
  }

  @Override
  public Verdict check(Input input) {
    List<String> choices = Words.listedFor(input);
    return Words.lookUp(input, choices).allMatch(listed -> listed)
        ? Verdict.valid()
        : Verdict.invalid().with("choices", String.join(", ", choices));
  }
}
