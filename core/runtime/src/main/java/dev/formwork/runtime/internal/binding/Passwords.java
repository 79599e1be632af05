package dev.formwork.runtime.internal.binding;

import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import java.util.HashSet;
import java.util.List;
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
  private final Set<Integer> elements = new HashSet<>();
  private final Set<ModelPath> paths = new HashSet<>();

  /** Notes the password fields that the view has now. */
  public Passwords(View view) {
    this.view = view;
    note(view.root().descendants());
  }

  /** Goes on treating as passwords those of the view that this one replaces. */
  public void inherit(Passwords earlier) {
    paths.addAll(earlier.paths);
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
        elements.removeIf(id -> view.element(id).isEmpty());
      }
    }
  }

  /** The places that hold passwords. */
  public Set<ModelPath> among(List<Field> fields) {
    Set<ModelPath> places = new HashSet<>();
    Set<ViewElement> owners = new HashSet<>();
    for (int i = fields.size() - 1; i >= 0; i--) { // Backwards, so that owners follow their parts.
      Field field = fields.get(i);
      if (isPassword(field.element())
          || owners.contains(field.element())
          || elements.contains(field.element().id())
          || paths.contains(field.path())) {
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
    for (Field field : Field.of(found.stream())) {
      elements.add(field.element().id());
      // Another row may come to have an index, and each component has its own private state.
      if (!field.path().hasIndex() && field.owner().isEmpty()) {
        paths.add(field.path());
      }
    }
  }

  private static boolean isPassword(ViewElement element) {
    return element.tag().equals("input")
        && (element.attribute("type").filter("password"::equalsIgnoreCase).isPresent()
            || element.attribute("autocomplete").filter(a -> a.endsWith("-password")).isPresent());
  }
}
