package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.Objects;

/** {@code ng-switch}: shows those of the cases inside it that match the text of a value. */
final class NgSwitch implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngSwitch").with(Trait.ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    String written = element.attribute("ngSwitch");
    AttributeWatch watch =
        new AttributeWatch(element, written == null || written.isEmpty() ? "on" : "ngSwitch");
    return new Link() {
      @Override
      public void construct(LinkContext context) {
        context.element().setController("ngSwitch", new SwitchCases());
      }

      @Override
      public void post(LinkContext context) {
        SwitchCases cases = Objects.requireNonNull(context.inherited(SwitchCases.class));
        watch.start(context, (value, before) -> cases.show(Values.toText(value)));
      }
    };
  }
}
