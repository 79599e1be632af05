package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;

/** {@code ng-init}: evaluates an expression before the content is linked. */
final class NgInit implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngInit").priority(450).with(Trait.CLASS);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions("ngInit");
    return Link.before(context -> context.expression("ngInit").evaluate(context.scope()));
  }
}
