package dev.formwork.runtime.internal.binding;

import dev.formwork.form.ModelController;
import dev.formwork.scope.Scope;
import dev.formwork.value.Values;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Knows which of a view's values are passwords.
 *
 * <p>Looking at the controls when the form is submitted is not enough. A "show password" switch
 * turns the field into a text field, or puts one in its place, so what has once been a password
 * field stays one.
 */
public final class Passwords {
  private final View view;
  private final Map<Integer, ModelController> elements = new HashMap<>();
  private final Set<ModelPath> paths = new HashSet<>();
  private final Set<Object> leftBehind = Collections.newSetFromMap(new IdentityHashMap<>(1));

  /** Notes the password fields that the view has now. */
  public Passwords(View view) {
    this.view = view;
    note(view.root().descendants());
  }

  /** Goes on treating as passwords those of the view that this one replaces. */
  public void inherit(Passwords earlier) {
    paths.addAll(earlier.paths);
    leftBehind.addAll(earlier.texts());
  }

  /** Goes on treating as passwords the places that a draft names. */
  public void recall(Set<ModelPath> places) {
    places.stream().filter(place -> !place.hasIndex()).forEach(paths::add);
    if (!places.isEmpty()) {
      BoundField.allIn(view.root()).stream()
          .filter(field -> places.contains(field.path()))
          .forEach(field -> elements.put(field.element().id(), field.model()));
    }
  }

  /** The places that hold passwords, including those whose fields have left the view. */
  public Set<ModelPath> everywhere(List<BoundField> fields) {
    Set<ModelPath> places = among(fields);
    places.addAll(paths);
    return places;
  }

  /**
   * The passwords themselves, in a set that compares by identity. That finds the copies which
   * expressions have made, and spares another answer that happens to read the same.
   */
  public Set<Object> texts() {
    Set<Object> texts = Collections.newSetFromMap(new IdentityHashMap<>());
    texts.addAll(leftBehind);
    elements.values().forEach(model -> addTexts(model, texts));
    return texts;
  }

  /** Empties the password fields that were typed into, and the places of those that have left. */
  public void forget() {
    List<BoundField> fields = BoundField.allIn(view.root());
    Set<ModelPath> secret = among(fields);
    Set<ModelPath> absent = new HashSet<>(paths);
    for (BoundField field : fields) {
      absent.remove(field.path());
      if (secret.contains(field.path()) && isTyped(field)) {
        // Not by an event, which a field that has been disabled since would not take.
        BoundField.enter(field.model(), "");
      }
    }
    Scope scope = view.scope();
    if (!absent.isEmpty()) {
      scope.apply(() -> absent.forEach(place -> place.removeFrom(scope.ownProperties())));
    }
  }

  /** Notes the password fields that came with a batch of changes. */
  public void observe(List<ViewChange> changes) {
    for (ViewChange change : changes) {
      if (change instanceof ViewChange.Inserted added
          && added.subtree() instanceof ViewElement top) {
        note(Stream.concat(Stream.of(top), top.descendants()));
      } else if (change instanceof ViewChange.AttributeChanged set && set.name().equals("type")) {
        note(view.element(set.node()).stream());
      } else if (change instanceof ViewChange.Removed) {
        for (Integer id : List.copyOf(elements.keySet())) {
          if (view.element(id).isEmpty()) {
            addTexts(Objects.requireNonNull(elements.remove(id)), leftBehind);
          }
        }
      }
    }
  }

  /** The places that hold passwords. */
  public Set<ModelPath> among(List<BoundField> fields) {
    Set<ModelPath> places = new HashSet<>();
    Set<ViewElement> owners = new HashSet<>();
    for (int i = fields.size() - 1; i >= 0; i--) { // Backwards, so that owners follow their parts.
      BoundField field = fields.get(i);
      if (isPassword(field.element())
          || owners.contains(field.element())
          || elements.containsKey(field.element().id())
          || (!paths.isEmpty() && paths.contains(field.path()))) {
        places.add(field.path());
        field.owner().ifPresent(owners::add);
      }
    }
    return places;
  }

  private void note(Stream<ViewElement> candidates) {
    List<ViewElement> found = candidates.filter(Passwords::isPassword).toList();
    if (found.isEmpty()) {
      return;
    }
    for (BoundField field : BoundField.of(found.stream())) {
      elements.put(field.element().id(), field.model());
      // Another row may come to have an index, and each component has its own private state.
      if (!field.path().hasIndex() && field.owner().isEmpty()) {
        paths.add(field.path());
      }
    }
  }

  private static boolean isTyped(BoundField field) {
    ModelController model = field.model();
    return !field.element().value().isEmpty()
        && (model.isDirty() || !Values.same(model.viewValue(), model.committedViewValue()));
  }

  private static void addTexts(ModelController model, Set<Object> texts) {
    Stream.of(model.modelValue(), model.viewValue())
        .filter(value -> value instanceof String text && !text.isEmpty())
        .forEach(texts::add);
  }

  private static boolean isPassword(ViewElement element) {
    return element.tag().equals("input")
        && (element.attribute("type").filter("password"::equalsIgnoreCase).isPresent()
            || element.attribute("autocomplete").filter(a -> a.endsWith("-password")).isPresent());
  }
}
