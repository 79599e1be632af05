package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Undefined;

/** {@code ng-cloak}: marks content to hide until it is linked, and then takes the mark away. */
final class NgCloak implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngCloak").with(Trait.CLASS);
  }

  @Override
  public Link compile(TemplateElement element) {
    return Link.before(
        context -> {
          if (context.attributes().has("ngCloak")) {
            context.attributes().set("ngCloak", Undefined.VALUE);
          }
          context.element().setClass("ng-cloak", false);
        });
  }
}
