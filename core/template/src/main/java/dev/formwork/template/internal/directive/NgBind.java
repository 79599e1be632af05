package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;

/** {@code ng-bind}: shows a value as the text of the element. */
final class NgBind implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngBind").with(Trait.CLASS);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch = new AttributeWatch(element, "ngBind");
    return context -> {
      Element target = context.element();
      watch.start(context, (value, before) -> target.setTextContent(Values.display(value)));
    };
  }
}
