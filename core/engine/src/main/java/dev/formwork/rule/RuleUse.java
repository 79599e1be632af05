package dev.formwork.rule;

import dev.formwork.expression.Expression;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * One rule on one field. It follows the rule's attribute, and has the field checked on a change.
 */
final class RuleUse {
  final Field field;
  private final boolean checksEmpty;
  private final @Nullable Expression expression;
  private @Nullable Object known;

  RuleUse(ValueRule rule, Field field) {
    this.field = field;
    this.checksEmpty = rule.checksEmpty();
    String attribute = Names.camelCase(rule.name());
    if (rule.parameter() == Parameter.EXPRESSION) {
      expression = field.declaration().expression(attribute);
      known = Values.copy(parameter());
      field.watch(Watch.of(expression).deep(), (value, previous) -> follow(value));
    } else {
      expression = null;
      known = field.declaration().attribute(attribute);
      field.observe(attribute, this::follow);
    }
  }

  boolean skips(@Nullable Object viewValue) {
    return !checksEmpty && field.controller().isEmpty(viewValue);
  }

  @Nullable Object parameter() {
    return expression == null ? known : expression.evaluate(field.scope());
  }

  private void follow(@Nullable Object value) {
    if (!Values.deepEquals(value, known)) {
      known = Values.copy(value);
      field.controller().validate();
    }
  }
}
