package dev.formwork.template.internal.control.model;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;

/** {@code ng-change}: evaluated each time the control has written to the model. */
public final class ChangeDirective implements Directive {
  private static final String NAME = "ngChange";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    return context -> {
      Scope scope = context.scope();
      Attributes attributes = context.attributes();
      ModelDirective.required(context, "ng-change")
          .onChange(() -> attributes.expression(NAME).evaluate(scope));
    };
  }
}
