package dev.formwork.view;

import java.util.Optional;

/**
 * An element or a piece of text in a {@link View}. Nodes are live and read-only: read them on the
 * form's queue, and copy whatever another thread needs.
 */
public sealed interface ViewNode permits ViewElement, ViewText {
  /** Returns the number by which changes and events name this node. A view never reuses one. */
  int id();

  /** Returns the element that holds this node; the root and removed subtrees have none. */
  Optional<ViewElement> parent();
}
