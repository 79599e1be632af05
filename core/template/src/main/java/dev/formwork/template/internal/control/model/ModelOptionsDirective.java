package dev.formwork.template.internal.control.model;

import dev.formwork.form.ModelOptions;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.Objects;

/** {@code ng-model-options}: evaluated once, for the controls on and inside its element. */
public final class ModelOptionsDirective implements Directive {
  private static final String NAME = "ngModelOptions";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).priority(10);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    return new Link() {
      @Override
      public void init(LinkContext context) {
        ModelOptions outer =
            Objects.requireNonNullElse(
                context.enclosing(ModelOptions.class), ModelOptions.DEFAULTS);
        Object stated = context.expression(NAME).evaluate(context.scope());
        context.element().setController(NAME, outer.child(stated));
      }

      @Override
      public void post(LinkContext context) {}
    };
  }
}
