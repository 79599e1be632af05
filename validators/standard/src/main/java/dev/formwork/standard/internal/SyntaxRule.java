package dev.formwork.standard.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.Values;

/** The syntax that an input's type demands. The rule's name is that type. */
abstract class SyntaxRule implements FieldPlugin {
  abstract boolean accepts(String text);

  @Override
  public final boolean appliesTo(Declaration field) {
    return field.type().equals(name());
  }

  @Override
  public final int order() {
    return -1;
  }

  @Override
  public final void attach(Field field) {
    field.addCheck(
        name(),
        (model, view) -> {
          Object value = Values.isTruthy(model) ? model : view;
          return Verdict.of(field.controller().isEmpty(value) || accepts(Values.toText(value)));
        });
  }
}
