package dev.formwork.template.internal.control.select;

import dev.formwork.expression.ExpressionException;
import dev.formwork.expression.Interpolation;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupText;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An {@code option} of the template, which makes itself known to a bound select around it. */
public final class OptionDirective implements Directive {
  @Override
  public Definition definition() {
    return Definition.element("option").priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    boolean valueIsText =
        element.attribute("value") == null && element.attribute("ngValue") == null;
    String text = textOf(element.markup());
    Interpolation changingText = valueIsText ? interpolationOf(text) : null;
    return context -> {
      if (valueIsText && changingText == null) {
        context.attributes().set("value", text);
      }
      BoundSelect select = context.enclosing(BoundSelect.class);
      if (select != null) {
        select.choices().register(context, changingText);
      }
    };
  }

  /** The text inside an element, as it was written. */
  static String textOf(Markup markup) {
    return markup instanceof MarkupElement element
        ? element.children().stream().map(OptionDirective::textOf).collect(Collectors.joining())
        : ((MarkupText) markup).text();
  }

  private static @Nullable Interpolation interpolationOf(String text) {
    try {
      Interpolation interpolation = Interpolation.parse(text);
      return interpolation.hasExpressions() ? interpolation : null;
    } catch (ExpressionException reportedWithTheText) {
      return null;
    }
  }
}
