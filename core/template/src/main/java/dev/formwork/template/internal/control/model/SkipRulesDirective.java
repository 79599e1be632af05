package dev.formwork.template.internal.control.model;

import dev.formwork.form.FormController;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;

/** {@code fw-skip-rules}: switches off the rules of a form while an expression is truthy. */
public final class SkipRulesDirective implements Directive {
  private static final String NAME = "fwSkipRules";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    // Before the fields, so that no rule is asked about a first value that it should not see.
    return Link.before(
        context -> {
          FormController form = FormDirective.required(context, "fw-skip-rules");
          Watch skipping = Watch.of(context.expression(NAME)).map(Values::isTruthy);
          context
              .scope()
              .watch(
                  skipping.at(context.location(NAME)),
                  (now, before) -> form.setRulesSkipped(Values.isTruthy(now)));
        });
  }
}
