package dev.formwork.template.internal.control.input;

import dev.formwork.expression.Expression;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code ng-value}: gives a radio button, an option or a field a value of any type. */
public final class ValueDirective implements Directive {
  private static final String NAME = "ngValue";

  /** These are set as the element is linked rather than in the digest, which options can tell. */
  private static final Pattern PLAIN_CONSTANT = Pattern.compile("true|false|\\d+");

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME);
    boolean constant = PLAIN_CONSTANT.matcher(String.valueOf(element.attribute(NAME))).matches();
    return context -> {
      Element target = context.element();
      Attributes attributes = context.attributes();
      Expression expression = context.expression(NAME);
      if (constant) {
        show(target, attributes, expression.evaluate(context.scope()));
      } else {
        Watch watch = Watch.of(expression).at(context.location(NAME));
        context.scope().watch(watch, (now, before) -> show(target, attributes, now));
      }
    };
  }

  private static void show(Element target, Attributes attributes, @Nullable Object value) {
    String text = Values.isNullish(value) ? "" : Values.toText(value);
    target.document().behaviour().setValue(target, text);
    attributes.set("value", value);
  }
}
