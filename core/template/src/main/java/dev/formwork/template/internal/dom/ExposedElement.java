package dev.formwork.template.internal.dom;

import dev.formwork.value.Exposed;
import dev.formwork.value.ModelFunction;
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
      case "value" -> element.value();
      case "checked" -> element.isChecked();
      case "textContent" -> element.textContent();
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
}
