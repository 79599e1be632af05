package dev.formwork.general.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.Input;
import dev.formwork.rule.Parameter;
import dev.formwork.rule.Rule;
import dev.formwork.value.Values;
import java.util.Set;

/** {@code match="user.password"}: the same as another value, even when empty. */
public final class MatchRule implements Rule {
  @Override
  public String name() {
    return "match";
  }

  @Override
  public Set<String> options() {
    return Set.of(Words.IGNORE_CASE);
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return field.has(name()) && !"".equals(field.attribute(name()));
  }

  @Override
  public Parameter parameter() {
    return Parameter.EXPRESSION;
  }

  @Override
  public boolean checksEmpty() {
    return true;
  }

  @Override
  public Verdict check(Input input) {
    Field field = input.field();
    Object other = field.declaration().expression(name()).evaluate(field.scope());
    Object own = input.value();
    boolean same =
        Values.isObject(own)
            ? Values.deepEquals(own, other)
            : Words.comparable(Values.display(own), field)
                .equals(Words.comparable(Values.display(other), field));
    return Verdict.of(same).keepingValue();
  }
}
