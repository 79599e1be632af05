package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.List;

/**
 * {@code ng-show} and {@code ng-hide}: switch the class {@code ng-hide}.
 *
 * @param hiddenWhen the truth of the expression that hides the element
 */
record Visibility(String name, boolean hiddenWhen) implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute(name).with(Trait.MULTI_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch = new AttributeWatch(element, name);
    return context -> {
      List<Element> targets = context.elements(name);
      watch.start(
          context,
          (value, before) ->
              targets.forEach(
                  target -> target.setClass("ng-hide", Values.isTruthy(value) == hiddenWhen)));
    };
  }
}
