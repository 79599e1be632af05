package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;

/** {@code ng-non-bindable}: leaves the element and its content as they were written. */
final class NgNonBindable implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngNonBindable").priority(1000).with(Trait.CLASS, Trait.TERMINAL);
  }

  @Override
  public Link compile(TemplateElement element) {
    return Link.NONE;
  }
}
