package dev.formwork.runtime.internal.submit;

import dev.formwork.message.Messages;
import dev.formwork.runtime.internal.binding.Field;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the user knows each field of a form by. */
final class Labels {
  private final Map<String, ViewElement> byTarget = new HashMap<>();

  Labels(ViewElement form) {
    form.descendants()
        .filter(element -> element.tag().equals("label"))
        .forEach(label -> label.attribute("for").ifPresent(id -> byTarget.putIfAbsent(id, label)));
  }

  /** The field's label, or else its name in words. */
  String of(Field field) {
    ViewElement control = field.element();
    return control
        .attribute("aria-label")
        .or(() -> labelOf(control).map(Labels::wording))
        .filter(text -> !text.isBlank())
        .orElseGet(() -> Messages.labelOf(nameOf(field)));
  }

  /** The label of a check box or radio button names an answer, not the question. */
  private Optional<ViewElement> labelOf(ViewElement control) {
    if (control.attribute("type").filter(type -> type.matches("checkbox|radio")).isPresent()) {
      return Optional.empty();
    }
    return control
        .attribute("id")
        .map(byTarget::get)
        .or(() -> control.parent().filter(around -> around.tag().equals("label")));
  }

  /** The label's own text: the elements in it are hints, marks and the control itself. */
  private static String wording(ViewElement label) {
    return label.children().stream()
        .map(node -> node instanceof ViewText text ? text.text() : " ")
        .collect(Collectors.joining())
        .replaceAll("\\s+", " ")
        .replaceAll("[ :*]+$", "")
        .strip();
  }

  private static String nameOf(Field field) {
    String name = field.model().name();
    return name.isEmpty()
        ? field.path().keys().stream()
            .filter(String.class::isInstance)
            .reduce((earlier, later) -> later)
            .map(Object::toString)
            .orElse("value")
        : name;
  }
}
