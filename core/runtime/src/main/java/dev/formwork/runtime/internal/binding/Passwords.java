package dev.formwork.runtime.internal.binding;

import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
    return fields.stream()
        .filter(
            field ->
                isPassword(field.element())
                    || elements.contains(field.element().id())
                    || paths.contains(field.path()))
        .map(Field::path)
        .collect(Collectors.toSet());
  }

  private void note(Stream<ViewElement> candidates) {
    for (Field field : Field.of(candidates.filter(Passwords::isPassword))) {
      elements.add(field.element().id());
      if (!field.path().hasIndex()) { // Another row may come to have that index.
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
