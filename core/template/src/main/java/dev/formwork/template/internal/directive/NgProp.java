package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.BooleanAttributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Urls;
import dev.formwork.value.Values;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code ng-prop-*}: binds a DOM property. Those that a view can show take effect; any other is
 * evaluated and has none.
 *
 * @param key the attribute, such as {@code ngPropReadOnly}
 * @param property the property, such as {@code readOnly}
 */
record NgProp(String key, String property) implements Directive {
  private static final Pattern HANDLER = Pattern.compile("on[a-z]+|formaction");

  NgProp {
    if (HANDLER.matcher(property).matches()) {
      throw new FormworkException(
          "nodomevents",
          "\"%s\" cannot be bound; use a directive such as ng-click".formatted(property));
    }
  }

  @Override
  public Definition definition() {
    return Definition.attribute(key).priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch = new AttributeWatch(element, key);
    return Link.before(
        element.withExpression(
            key,
            expression ->
                context -> {
                  Element target = context.element();
                  set(target, expression.evaluate(context.scope()));
                  watch.start(context, (value, before) -> set(target, value));
                }));
  }

  private void set(Element target, @Nullable Object value) {
    String attribute = property.toLowerCase(Locale.ROOT);
    String text = Values.toText(value);
    boolean on = Values.isTruthy(value);
    switch (property) {
      case "textContent", "innerText" -> target.setTextContent(Values.isNullish(value) ? "" : text);
      case "innerHTML" -> {
        if (on) {
          throw new FormworkException("unsafe", "markup can be bound only with ng-bind-html");
        }
        target.clear();
      }
      case "value" -> target.document().behaviour().setValue(target, value == null ? "" : text);
      case "checked" -> target.document().behaviour().setChecked(target, on);
      case "selected" -> target.document().behaviour().setSelected(target, on);
      case "className" -> target.setAttribute("class", text);
      case "htmlFor" -> target.setAttribute("for", text);
      case "hidden" -> target.setAttribute(attribute, on ? "" : null);
      case "disabled", "readOnly", "required", "multiple", "open" -> {
        if (BooleanAttributes.includes(target.tag(), attribute) || target.is("fieldset")) {
          target.setAttribute(attribute, on ? "" : null);
        }
      }
      case "id",
          "title",
          "lang",
          "dir",
          "name",
          "alt",
          "placeholder",
          "min",
          "max",
          "step",
          "minLength",
          "maxLength",
          "tabIndex",
          "colSpan",
          "rowSpan",
          "href",
          "src",
          "srcset" ->
          target.setAttribute(attribute, Urls.in(target.tag(), attribute).secure(text));
      default -> {}
    }
  }
}
