package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code ng-style}: keeps the properties of an object in the {@code style} attribute. */
final class NgStyle implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngStyle").with(Trait.CLASS);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch = new AttributeWatch(element, "ngStyle", Watch::collection);
    return context -> {
      Element target = context.element();
      watch.start(context, (styles, before) -> update(target, styles, before));
    };
  }

  private static void update(Element target, @Nullable Object styles, @Nullable Object before) {
    InlineStyle style = new InlineStyle(target.attribute("style").orElse(""));
    if (!Values.same(styles, before)) {
      namesIn(before).forEach(name -> style.set(name, ""));
    }
    for (String name : namesIn(styles)) {
      Object value = Values.property(styles, name);
      if (!Values.isUndefined(value)) {
        style.set(name, value == null ? "" : Values.toText(value));
      }
    }
    if (style.isChanged()) {
      target.setAttribute("style", style.toString());
    }
    if (Values.isTruthy(styles) && !Values.isObject(styles) && !(styles instanceof String)) {
      throw FormworkException.quoting(
          "other", "ng-style takes an object, not ", Values.toText(styles), "");
    }
  }

  private static List<String> namesIn(@Nullable Object styles) {
    return Values.isObject(styles) ? List.copyOf(Values.keys(styles)) : List.of();
  }
}
