package dev.formwork.runtime.internal.carry;

import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Names elements in a way that holds from one view to another: controls by the place that they
 * bind, and options, forms and buttons by what a user would know them by. Drafts hold these names,
 * so a change to them is a change to the format of drafts.
 */
final class ElementRoles {
  private static final String BY_TEXT = "text ";

  private ElementRoles() {}

  /** Elements with the same role are told apart by their order. */
  static Map<String, ViewElement> in(View view, List<BoundField> fields) {
    Map<Integer, ModelPath> paths = new HashMap<>();
    fields.forEach(field -> paths.put(field.element().id(), field.path()));
    Map<String, Integer> counts = new HashMap<>();
    Map<String, ViewElement> elements = new LinkedHashMap<>();
    for (ViewElement element : view.root().descendants().toList()) {
      roleOf(element, paths)
          .ifPresent(
              role -> elements.put(role + " #" + counts.merge(role, 1, Integer::sum), element));
    }
    return elements;
  }

  /** Whether a role repeats one of these texts from what its element shows. */
  static boolean quotes(String role, Set<Object> texts) {
    return role.startsWith(BY_TEXT)
        && texts.stream().anyMatch(text -> role.contains(text.toString().strip()));
  }

  private static Optional<String> roleOf(ViewElement element, Map<Integer, ModelPath> paths) {
    ModelPath path = paths.get(element.id());
    if (path != null) {
      boolean radio = element.attribute("type").filter("radio"::equals).isPresent();
      return Optional.of(
          "field " + path + (radio ? "=" + element.attribute("value").orElse("") : ""));
    }
    if (element.tag().equals("option")) {
      return element
          .parent()
          .flatMap(up -> up.tag().equals("optgroup") ? up.parent() : Optional.of(up))
          .map(select -> paths.get(select.id()))
          .map(select -> "option " + select + "=" + ControlState.labelOf(element));
    }
    if (element.form().isPresent()) {
      return Optional.of("form " + element.tag());
    }
    return element.tag().equals("button") || !element.events().isEmpty()
        ? Optional.of(BY_TEXT + element.tag() + "=" + element.textContent().strip())
        : Optional.empty();
  }
}
