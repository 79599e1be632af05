package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.Objects;

/** {@code fw-field}: puts a label, a hint and messages around the controls inside it. */
final class FieldDirective implements Directive {
  @Override
  public Definition definition() {
    return Definition.element("fwField");
  }

  @Override
  public Link compile(TemplateElement element) {
    return new Link() {
      @Override
      public void pre(LinkContext context) {
        context.element().setController("fwField", new Field(context));
      }

      @Override
      public void post(LinkContext context) {
        Objects.requireNonNull(context.element().controller(Field.class)).start();
      }
    };
  }
}
