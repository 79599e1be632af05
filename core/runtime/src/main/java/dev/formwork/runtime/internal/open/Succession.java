package dev.formwork.runtime.internal.open;

import dev.formwork.form.ModelController;
import dev.formwork.runtime.internal.binding.Field;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which element of a new template stands for which of the old one.
 *
 * <p>Controls are matched by the place that they bind, and options, forms and buttons by what a
 * user would know them by. The match carries over what the model does not hold (invalid text;
 * dirty, touched and submitted state), and then redirects the events that were already on their
 * way.
 */
final class Succession {
  private static final Set<String> UNTYPED = Set.of("checkbox", "radio", "file", "hidden");

  private final Map<Integer, Integer> successors;

  private Succession(Map<Integer, Integer> successors) {
    this.successors = successors;
  }

  /** Gives the new view the old one's state. */
  static Succession carryOver(View from, View to) {
    Map<Object, ViewElement> waiting = byRole(from);
    Map<Integer, Integer> successors = new HashMap<>();
    // An entry that is made again may bring more controls into the view.
    for (boolean entered = true; entered; ) {
      entered = false;
      Map<Object, ViewElement> heirs = byRole(to);
      Map<ViewElement, ViewElement> pairs = new LinkedHashMap<>();
      waiting.forEach(
          (role, old) -> {
            ViewElement heir = heirs.get(role);
            if (heir != null) {
              successors.put(old.id(), heir.id());
              pairs.put(old, heir);
            }
          });
      waiting.keySet().removeIf(heirs::containsKey);
      for (Map.Entry<ViewElement, ViewElement> pair : pairs.entrySet()) {
        entered |= enterAgain(pair.getKey(), pair.getValue(), to, successors);
        inherit(pair.getKey(), pair.getValue(), to);
      }
    }
    return new Succession(successors);
  }

  Optional<Integer> successorOf(int node) {
    return Optional.ofNullable(successors.get(node));
  }

  /** The same event in the new view, if its target has a successor. */
  Optional<ViewEvent> redirect(ViewEvent event) {
    return successorOf(event.target()).map(target -> aim(event, target));
  }

  private ViewEvent aim(ViewEvent event, int target) {
    if (event instanceof ViewEvent.Typed typed) {
      return new ViewEvent.Typed(target, typed.text(), typed.badInput());
    } else if (event instanceof ViewEvent.Clicked clicked) {
      return new ViewEvent.Clicked(target, clicked.details());
    } else if (event instanceof ViewEvent.Checked checked) {
      return new ViewEvent.Checked(target, checked.checked());
    } else if (event instanceof ViewEvent.Chosen chosen) {
      return new ViewEvent.Chosen(
          target, chosen.options().stream().map(successors::get).filter(Objects::nonNull).toList());
    } else if (event instanceof ViewEvent.Focused) {
      return new ViewEvent.Focused(target);
    } else if (event instanceof ViewEvent.Blurred) {
      return new ViewEvent.Blurred(target);
    } else if (event instanceof ViewEvent.Key key) {
      return new ViewEvent.Key(target, key.key(), key.keyCode());
    } else if (event instanceof ViewEvent.Submitted) {
      return new ViewEvent.Submitted(target);
    } else if (event instanceof ViewEvent.Reset) {
      return new ViewEvent.Reset(target);
    }
    ViewEvent.Other other = (ViewEvent.Other) event;
    return new ViewEvent.Other(target, other.type(), other.details());
  }

  /** Repeats an entry that the model did not hold: invalid text, or a controller's property. */
  private static boolean enterAgain(
      ViewElement old, ViewElement heir, View view, Map<Integer, Integer> successors) {
    ModelController before = old.model().orElse(null);
    ModelController after = heir.model().orElse(null);
    if (before == null || after == null || !before.isDirty()) {
      return false;
    }
    if (isTyped(old) && isTyped(heir)) {
      boolean differs = !old.value().equals(heir.value());
      if (differs) {
        view.dispatch(new ViewEvent.Typed(heir.id(), old.value()));
      }
      return differs;
    }
    if (!old.tag().equals(heir.tag())
        || !old.attribute("type").equals(heir.attribute("type"))
        || Values.deepEquals(before.modelValue(), after.modelValue())) {
      return false;
    }
    switch (old.tag()) {
      case "input" -> view.dispatch(new ViewEvent.Checked(heir.id(), old.isChecked()));
      case "select" -> {
        Stream<ViewElement> chosen = old.descendants().filter(ViewElement::isSelected);
        List<Integer> options =
            chosen.map(option -> successors.get(option.id())).filter(Objects::nonNull).toList();
        view.dispatch(new ViewEvent.Chosen(heir.id(), options));
      }
      default ->
          view.scope()
              .apply(
                  () -> {
                    after.setViewValue(Values.copy(before.viewValue(), view.scope().zone()));
                    after.commitViewValue();
                    after.renderer().run();
                  });
    }
    return true;
  }

  private static void inherit(ViewElement old, ViewElement heir, View view) {
    ModelController before = old.model().orElse(null);
    ModelController after = heir.model().orElse(null);
    if (before != null && after != null && (before.isDirty() || before.isTouched())) {
      view.scope()
          .apply(
              () -> {
                if (before.isDirty()) {
                  after.setDirty();
                }
                if (before.isTouched()) {
                  after.setTouched();
                }
              });
    }
    if (old.form().filter(form -> form.isSubmitted()).isPresent()) {
      heir.form().ifPresent(form -> view.scope().apply(() -> form.setSubmitted()));
    }
  }

  private static boolean isTyped(ViewElement element) {
    return element.tag().equals("textarea")
        || (element.tag().equals("input")
            && element.attribute("type").filter(UNTYPED::contains).isEmpty());
  }

  /** Elements with the same role are told apart by their order. */
  private static Map<Object, ViewElement> byRole(View view) {
    Map<Integer, ModelPath> paths = new HashMap<>();
    Field.allIn(view.root()).forEach(field -> paths.put(field.element().id(), field.path()));
    Map<Object, Integer> counts = new HashMap<>();
    Map<Object, ViewElement> elements = new LinkedHashMap<>();
    for (ViewElement element : view.root().descendants().toList()) {
      roleOf(element, paths)
          .ifPresent(
              role -> elements.put(List.of(role, counts.merge(role, 1, Integer::sum)), element));
    }
    return elements;
  }

  private static Optional<Object> roleOf(ViewElement element, Map<Integer, ModelPath> paths) {
    ModelPath path = paths.get(element.id());
    if (path != null) {
      boolean radio = element.attribute("type").filter("radio"::equals).isPresent();
      return Optional.of(List.of(path, radio ? element.attribute("value").orElse("") : ""));
    }
    if (element.tag().equals("option")) {
      return element
          .parent()
          .flatMap(up -> up.tag().equals("optgroup") ? up.parent() : Optional.of(up))
          .map(select -> paths.get(select.id()))
          .map(select -> List.of(select, "option", element.textContent().strip()));
    }
    if (element.form().isPresent()) {
      return Optional.of(element.tag());
    }
    return element.tag().equals("button") || !element.events().isEmpty()
        ? Optional.of(List.of(element.tag(), element.textContent().strip()))
        : Optional.empty();
  }
}
