package dev.formwork.runtime.internal.carry;

import dev.formwork.form.FormController;
import dev.formwork.runtime.internal.binding.BoundField;
import dev.formwork.runtime.internal.binding.ModelPath;
import dev.formwork.runtime.internal.binding.Passwords;
import dev.formwork.value.ModelList;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the user has done from each edition of an open form to the next.
 *
 * <p>Elements are matched by their {@link ElementRoles}. The match carries over what the model does
 * not hold (invalid text; values in inner scopes; dirty, touched and submitted state), and
 * redirects the events that were on their way, however many editions ago they set out. A draft is
 * the same step with the store in the middle.
 *
 * <p>While a plugin is missing, an edition may have no place for an entry: the component that held
 * the field is gone, or the controller that gave a select its options. The entry then waits for a
 * later edition, unless the user makes another in the meantime. All that is kept here is plain
 * data, so it keeps no bundle alive.
 */
public final class InputTransfer {
  private static final int REMEMBERED_EDITIONS = 64;

  /** An entry that found no place, and what its control showed instead if there was one. */
  private record Unclaimed(ControlState wanted, @Nullable ControlState shown) {}

  private final Map<Integer, Map<Integer, String>> rolesByRevision = new HashMap<>();
  private final Map<String, Integer> heirs = new HashMap<>();
  private final Map<String, Unclaimed> unclaimed = new LinkedHashMap<>();
  private final Map<ModelPath, ModelList> unclaimedLists = new LinkedHashMap<>();
  private final Set<String> passwordRoles = new HashSet<>();

  /** What has been done in a view so far, with what is still waiting for a place. */
  public Progress progressIn(View view, Passwords passwords) {
    return progressIn(view, BoundField.allIn(view.root()), passwords);
  }

  private Progress progressIn(View view, List<BoundField> fields, Passwords passwords) {
    Map<Integer, String> roles = new LinkedHashMap<>();
    Set<String> submitted = new LinkedHashSet<>();
    Set<String> dirty = new LinkedHashSet<>();
    ElementRoles.in(view, fields)
        .forEach(
            (role, element) -> {
              roles.put(element.id(), role);
              element
                  .form()
                  .filter(FormController::isSubmitted)
                  .ifPresent(f -> submitted.add(role));
              element.form().filter(FormController::isDirty).ifPresent(f -> dirty.add(role));
            });
    Set<ModelPath> secret = passwords.among(fields);
    Map<String, ControlState> entries = new LinkedHashMap<>();
    passwordRoles.retainAll(unclaimed.keySet());
    for (BoundField field : fields) {
      String role = Objects.requireNonNull(roles.get(field.element().id()));
      entries.put(role, ControlState.of(field, view));
      if (!secret.isEmpty() && secret.contains(field.path())) {
        passwordRoles.add(role);
      }
    }
    unclaimed.forEach(
        (role, waiting) -> {
          ControlState now = entries.get(role);
          if (now == null || (waiting.shown() != null && now.showsSameAs(waiting.shown()))) {
            entries.put(role, waiting.wanted());
          }
        });
    Map<ModelPath, ModelList> lists = new LinkedHashMap<>(unclaimedLists);
    lists.putAll(InnerLists.in(view, fields));
    return new Progress(entries, submitted, dirty, lists, roles);
  }

  /** The same for a draft: without password fields, and without what the model says anyway. */
  public Progress storableProgressIn(View view, List<BoundField> fields, Passwords passwords) {
    Progress all = progressIn(view, fields, passwords);
    all.entries().keySet().removeAll(passwordRoles);
    all.entries().values().removeIf(entry -> !entry.addsToModel());
    Set<Object> texts = passwords.texts();
    all.roles().values().removeIf(role -> ElementRoles.quotes(role, texts));
    return all;
  }

  /**
   * Repeats in a new view what was done in an earlier one.
   *
   * @param revision the earlier view's
   */
  public void enter(View view, Progress progress, int revision) {
    rolesByRevision.put(revision, progress.roles());
    rolesByRevision.remove(revision - REMEMBERED_EDITIONS);
    unclaimedLists.putAll(progress.lists());
    InnerLists.restore(progress.lists(), view);
    Map<String, ControlState> waiting = new LinkedHashMap<>(progress.entries());
    Map<String, ViewElement> elements;
    boolean entered;
    do { // An entry that is made again may bring more controls into the view.
      entered = false;
      elements = ElementRoles.in(view, BoundField.allIn(view.root()));
      for (Map.Entry<String, ViewElement> heir : elements.entrySet()) {
        ControlState entry = waiting.remove(heir.getKey());
        entered |= entry != null && entry.repeatIn(heir.getValue(), view);
      }
    } while (entered);
    heirs.clear();
    elements.forEach((role, element) -> heirs.put(role, element.id()));
    Map<String, ViewElement> all = elements;
    view.scope().apply(() -> flag(all, progress));
    noteUnclaimed(view, progress.entries());
  }

  /** Forgets what found no place in a view that lacks nothing, and so never will. */
  public void dropUnclaimed() {
    unclaimed.clear();
    unclaimedLists.clear();
  }

  /** The node of the present view that has the role which a node of an earlier one had. */
  public Optional<Integer> successorOf(int revision, int node) {
    return roleAt(revision, node).map(heirs::get);
  }

  /** The same event in the present view, if its target has a successor. Else typed text waits. */
  public Optional<ViewEvent> redirect(int revision, ViewEvent event) {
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

  private static void flag(Map<String, ViewElement> elements, Progress progress) {
    Map<String, FormController> forms = new LinkedHashMap<>();
    elements.forEach((role, element) -> element.form().ifPresent(form -> forms.put(role, form)));
    forms.forEach(
        (role, form) -> {
          if (progress.submitted().contains(role)) {
            form.setSubmitted();
          }
        });
    // That has spread to every sub-form, also to the rows that were added after the submit.
    Set<String> earlier = new HashSet<>(progress.roles().values());
    forms.forEach(
        (role, form) -> {
          if (form.isSubmitted()
              && earlier.contains(role)
              && !progress.submitted().contains(role)) {
            form.setPristine();
          }
          if (progress.dirty().contains(role)) {
            form.setDirty();
          }
        });
    elements.forEach(
        (role, element) -> {
          ControlState entry = progress.entries().get(role);
          if (entry != null) {
            element.model().ifPresent(entry::flag);
          }
        });
  }

  private Optional<String> roleAt(int revision, int node) {
    return Optional.ofNullable(rolesByRevision.getOrDefault(revision, Map.of()).get(node));
  }

  private void noteUnclaimed(View view, Map<String, ControlState> entries) {
    unclaimed.clear();
    Map<Integer, ControlState> shown = new HashMap<>();
    BoundField.allIn(view.root())
        .forEach(field -> shown.put(field.element().id(), ControlState.of(field, view)));
    entries.forEach(
        (role, wanted) -> {
          ControlState got = shown.get(heirs.get(role));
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
}
