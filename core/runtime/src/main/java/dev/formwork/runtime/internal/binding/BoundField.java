package dev.formwork.runtime.internal.binding;

import dev.formwork.form.ModelController;
import dev.formwork.view.ViewElement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rendered control, with the place in the model that it binds.
 *
 * @param path {@link ModelPath#ROOT} if its {@code ng-model} names no place, as a call's result
 *     does
 */
public record BoundField(ViewElement element, ModelController model, ModelPath path) {
  /** The controls in an element, in document order. Read them before the model changes. */
  public static List<BoundField> allIn(ViewElement container) {
    return of(container.descendants());
  }

  /** Those of them that are not valid, which includes the pending ones. */
  public static List<BoundField> invalidIn(ViewElement container) {
    return of(
        container
            .descendants()
            .filter(element -> element.model().filter(model -> !model.isValid()).isPresent()));
  }

  /**
   * The control that this one is an inner part of: a component that has an {@code ng-model} of its
   * own, while this one binds no more than that component's private state.
   */
  public Optional<ViewElement> owner() {
    if (path.keys().isEmpty() || !path.keys().get(0).toString().startsWith("$")) {
      return Optional.empty();
    }
    Optional<ViewElement> around = element.parent();
    while (around.isPresent() && around.get().model().isEmpty()) {
      around = around.get().parent();
    }
    return around;
  }

  /** Gives a control a view value, commits and shows it, all without an event. */
  public static void enter(ModelController model, @Nullable Object viewValue) {
    model
        .scope()
        .apply(
            () -> {
              model.setViewValue(viewValue);
              model.commitViewValue();
              model.renderer().run();
            });
  }

  /** Those of the elements that are controls. */
  static List<BoundField> of(Stream<ViewElement> elements) {
    ModelPaths paths = new ModelPaths();
    return elements
        .filter(element -> element.model().isPresent())
        .map(element -> of(element, element.model().orElseThrow(), paths))
        .toList();
  }

  private static BoundField of(ViewElement element, ModelController model, ModelPaths paths) {
    ModelPath path =
        element
            .modelExpression()
            .flatMap(expression -> paths.resolve(expression, element))
            .orElse(ModelPath.ROOT);
    return new BoundField(element, model, path);
  }
}
