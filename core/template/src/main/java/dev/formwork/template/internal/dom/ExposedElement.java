package dev.formwork.template.internal.dom;

import dev.formwork.plugin.Names;
import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The little of an element that an expression can reach through an event or {@code ng-ref}. */
public record ExposedElement(Element element) implements Exposed {
  static ModelFunction action(Runnable action) {
    return (self, arguments) -> {
      action.run();
      return Undefined.VALUE;
    };
  }

  @Override
  public @Nullable Object property(String name) {
    return switch (name) {
      case "tagName", "nodeName" -> element.tag().toUpperCase(Locale.ROOT);
      case "id", "name", "type", "title" -> element.attribute(name).orElse("");
      case "className" -> element.attribute("class").orElse("");
      case "disabled" -> element.hasAttribute(name);
      case "value" -> value();
      case "dataset" -> dataset();
      case "checked" -> element.is("input") ? element.isChecked() : Undefined.VALUE;
      case "textContent", "innerText" -> element.textContent();
      case "parentNode", "parentElement" -> {
        Element parent = element.parentElement();
        yield parent == null ? null : new ExposedElement(parent);
      }
      case "focus" -> action(element::requestFocus);
      case "getAttribute" ->
          (ModelFunction)
              (self, arguments) ->
                  arguments.isEmpty()
                      ? null
                      : element.getAttribute(String.valueOf(arguments.get(0)));
      default -> Undefined.VALUE;
    };
  }

  private Object value() {
    return switch (element.tag()) {
      case "input", "textarea" -> element.value();
      case "button" -> element.attribute("value").orElse("");
      case "option" -> optionValue(element);
      case "select" ->
          element
              .elements()
              .filter(Element::isSelected)
              .findFirst()
              .map(ExposedElement::optionValue)
              .orElse("");
      default -> Undefined.VALUE;
    };
  }

  private static String optionValue(Element option) {
    return option.attribute("value").orElseGet(() -> option.textContent().strip());
  }

  private ModelObject dataset() {
    ModelObject data = new ModelObject();
    element
        .attributes()
        .forEach(
            (name, text) -> {
              if (name.startsWith("data-")) {
                data.put(Names.camelCase(name.substring("data-".length())), text);
              }
            });
    return data;
  }
}
