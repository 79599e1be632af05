package dev.formwork.runtime.internal.open;

import dev.formwork.form.FormController;
import dev.formwork.runtime.internal.binding.Field;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the user has done from each edition of an open form to the next.
 *
 * <p>Elements are matched by role: controls by the place that they bind, and options, forms and
 * buttons by what a user would know them by. The match carries over what the model does not hold
 * (invalid text; values in inner scopes; dirty, touched and submitted state), and redirects the
 * events that were on their way, however many editions ago they set out.
 *
 * <p>While a plugin is missing, an edition may have no place for an entry: the component that held
 * the field is gone, or the controller that gave a select its options. The entry then waits for a
 * later edition, unless the user makes another in the meantime. All that is kept here is plain
 * data, so it keeps no bundle alive.
 */
final class Succession {
  private static final int REMEMBERED_EDITIONS = 64;

  /** An entry that found no place, and what its control showed instead if there was one. */
  private record Unclaimed(Entry wanted, @Nullable Entry shown) {}

  private final Map<Integer, Map<Integer, Object>> rolesByRevision = new HashMap<>();
  private final Map<Object, Integer> heirs = new HashMap<>();
  private final Map<Object, Entry> entries = new LinkedHashMap<>();
  private final Map<Object, Unclaimed> unclaimed = new LinkedHashMap<>();
  private final Set<Object> submitted = new HashSet<>();
  private final InnerLists lists = new InnerLists();

  /** Notes the state of an edition that is about to be closed. */
  void leave(Edition old) {
    List<Field> fields = Field.allIn(old.view().root());
    Map<Object, ViewElement> elements = byRole(old.view(), fields);
    Map<Integer, Object> roles = new HashMap<>();
    elements.forEach(
        (role, element) -> {
          roles.put(element.id(), role);
          if (element.form().filter(FormController::isSubmitted).isPresent()) {
            submitted.add(role);
          }
        });
    for (Field field : fields) {
      entries.put(roles.get(field.element().id()), Entry.of(field, old.view()));
    }
    unclaimed.forEach(
        (role, waiting) -> {
          Entry now = entries.get(role);
          if (now == null || (waiting.shown() != null && now.showsSameAs(waiting.shown()))) {
            entries.put(role, waiting.wanted());
          }
        });
    unclaimed.clear();
    lists.note(old.view(), fields);
    rolesByRevision.put(old.revision(), roles);
    rolesByRevision.remove(old.revision() - REMEMBERED_EDITIONS);
  }

  /** Gives a new view the state that was noted last. */
  void enter(View view) {
    lists.restore(view);
    Map<Object, Entry> waiting = new LinkedHashMap<>(entries);
    Map<Object, ViewElement> elements;
    boolean entered;
    do { // An entry that is made again may bring more controls into the view.
      entered = false;
      elements = byRole(view, Field.allIn(view.root()));
      for (Map.Entry<Object, ViewElement> heir : elements.entrySet()) {
        Entry entry = waiting.remove(heir.getKey());
        entered |= entry != null && entry.repeatIn(heir.getValue(), view);
      }
    } while (entered);
    heirs.clear();
    elements.forEach(
        (role, element) -> {
          heirs.put(role, element.id());
          if (submitted.contains(role)) {
            element.form().ifPresent(form -> view.scope().apply(() -> form.setSubmitted()));
          }
        });
    noteUnclaimed(view);
    entries.clear();
    submitted.clear();
  }

  /** Forgets what found no place in a view that lacks nothing, and so never will. */
  void dropUnclaimed() {
    unclaimed.clear();
    lists.forget();
  }

  Optional<Integer> successorOf(int revision, int node) {
    return roleAt(revision, node).map(heirs::get);
  }

  /** The same event in the present view, if its target has a successor. Else typed text waits. */
  Optional<ViewEvent> redirect(int revision, ViewEvent event) {
    Optional<Integer> heir = successorOf(revision, event.target());
    if (heir.isEmpty() && event instanceof ViewEvent.Typed typed) {
      roleAt(revision, event.target())
          .ifPresent(
              role ->
                  unclaimed.computeIfPresent(
                      role, (same, old) -> new Unclaimed(old.wanted().typed(typed.text()), null)));
    }
    return heir.map(target -> aim(revision, event, target));
  }

  private Optional<Object> roleAt(int revision, int node) {
    return Optional.ofNullable(rolesByRevision.getOrDefault(revision, Map.of()).get(node));
  }

  private void noteUnclaimed(View view) {
    Map<Integer, Entry> shown = new HashMap<>();
    Field.allIn(view.root())
        .forEach(field -> shown.put(field.element().id(), Entry.of(field, view)));
    entries.forEach(
        (role, wanted) -> {
          Entry got = shown.get(heirs.get(role));
          if (got == null || !got.showsSameAs(wanted)) {
            unclaimed.put(role, new Unclaimed(wanted, got));
          }
        });
  }

  private ViewEvent aim(int revision, ViewEvent event, int target) {
    if (event instanceof ViewEvent.Typed typed) {
      return new ViewEvent.Typed(target, typed.text(), typed.badInput());
    } else if (event instanceof ViewEvent.Clicked clicked) {
      return new ViewEvent.Clicked(target, clicked.details());
    } else if (event instanceof ViewEvent.Checked checked) {
      return new ViewEvent.Checked(target, checked.checked());
    } else if (event instanceof ViewEvent.Chosen chosen) {
      Stream<Integer> options = chosen.options().stream();
      return new ViewEvent.Chosen(
          target, options.flatMap(option -> successorOf(revision, option).stream()).toList());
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

  /** Elements with the same role are told apart by their order. */
  private static Map<Object, ViewElement> byRole(View view, List<Field> fields) {
    Map<Integer, ModelPath> paths = new HashMap<>();
    fields.forEach(field -> paths.put(field.element().id(), field.path()));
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
          .map(select -> List.of(select, "option", Entry.labelOf(element)));
    }
    if (element.form().isPresent()) {
      return Optional.of(element.tag());
    }
    return element.tag().equals("button") || !element.events().isEmpty()
        ? Optional.of(List.of(element.tag(), element.textContent().strip()))
        : Optional.empty();
  }
}
