package dev.formwork.rule;

import dev.formwork.form.Verdict;
import dev.formwork.plugin.Names;

/**
 * Takes the place of a rule that is missing or could not be set up, so that its field fails closed.
 */
record UnavailableRule(String name) implements FieldPlugin {
  @Override
  public void attach(Field field) {
    field.addCheck(Names.camelCase(name), (model, view) -> Verdict.unchecked());
  }
}
