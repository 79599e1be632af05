package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;

/** {@code ng-bind-template}: shows text with {@code {{ }}} as the text of the element. */
final class NgBindTemplate implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngBindTemplate");
  }

  @Override
  public Link compile(TemplateElement element) {
    return context -> {
      Element target = context.element();
      context
          .attributes()
          .observe("ngBindTemplate", text -> target.setTextContent(Values.display(text)));
    };
  }
}
