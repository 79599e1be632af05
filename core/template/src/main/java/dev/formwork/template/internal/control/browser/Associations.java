package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a control's form and a label's control. Either may be named by id; the index of ids is
 * built when the first is looked up and kept current from then on, so only that look-up costs the
 * size of the view, and a view that needs none does not pay for one.
 */
final class Associations {
  private @Nullable Map<String, Set<Element>> byId;

  /** The {@code form} that a control submits and is reset with. */
  @Nullable Element formOf(Element control) {
    String id = control.getAttribute("form");
    if (id != null) {
      Element named = find(control, id);
      return named != null && named.is("form") ? named : null;
    }
    Element outer = control.parentElement();
    while (outer != null && !outer.is("form")) {
      outer = outer.parentElement();
    }
    return outer;
  }

  /** The control that a click on this label goes on to. */
  @Nullable Element controlOf(Element label) {
    String id = label.getAttribute("for");
    if (id == null) {
      return label.elements().filter(Associations::isLabelable).findFirst().orElse(null);
    }
    Element named = find(label, id);
    return named != null && isLabelable(named) ? named : null;
  }

  /** Takes note of an element that is new or has a new id. */
  void noteId(Element element) {
    Map<String, Set<Element>> index = byId;
    if (index == null) {
      return;
    }
    String id = element.getAttribute("id");
    if (id != null && index.computeIfAbsent(id, unused -> new LinkedHashSet<>()).add(element)) {
      element.onDestroy(
          () ->
              index.computeIfPresent(
                  id, (unused, all) -> all.remove(element) && all.isEmpty() ? null : all));
    }
  }

  private @Nullable Element find(Element asker, String id) {
    Map<String, Set<Element>> index = byId;
    if (index == null) {
      index = new HashMap<>();
      byId = index;
      asker.document().root().elements().forEach(this::noteId);
    }
    return index.getOrDefault(id, Set.of()).stream()
        .filter(element -> id.equals(element.getAttribute("id")) && element.isConnected())
        .reduce((first, other) -> other.precedes(first) ? other : first)
        .orElse(null);
  }

  private static boolean isLabelable(Element element) {
    return Controls.isControl(element) && !Controls.isInput(element, InputType.HIDDEN);
  }
}
