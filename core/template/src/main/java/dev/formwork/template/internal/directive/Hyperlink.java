package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;

/**
 * {@code <a>}: while it has no address, a click on it has no default action. So such a link inside
 * a label leaves the label's check box alone.
 */
final class Hyperlink implements Directive {
  @Override
  public Definition definition() {
    return Definition.element("a");
  }

  @Override
  public Link compile(TemplateElement element) {
    if (Values.isTruthy(element.attribute("href"))
        || Values.isTruthy(element.attribute("xlinkHref"))) {
      return Link.NONE;
    }
    return context -> {
      Element link = context.element();
      link.on(
          "click",
          click -> {
            if (link.attribute("href").orElse("").isEmpty()) {
              click.preventDefault();
            }
          });
    };
  }
}
