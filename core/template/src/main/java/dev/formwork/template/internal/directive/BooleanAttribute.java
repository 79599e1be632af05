package dev.formwork.template.internal.directive;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.Objects;

/**
 * {@code ng-disabled} and its kin: keep a boolean attribute present while an expression is true.
 *
 * @param target the attribute, such as {@code disabled}
 */
record BooleanAttribute(String target) implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute(Names.camelCase("ng-" + target)).priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    String key = definition().name();
    if (target.equals("checked")
        && Objects.equals(element.attribute(key), element.attribute("ngModel"))) {
      return Link.NONE; // The model already drives the control.
    }
    AttributeWatch watch = new AttributeWatch(element, key);
    return context -> {
      Attributes attributes = context.attributes();
      watch.start(context, (value, before) -> attributes.set(target, Values.isTruthy(value)));
    };
  }
}
