package dev.formwork.view;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One difference between a {@link View} and what its subscribers last saw. A copy of the tree to
 * which each batch is applied in order stays equal to the view.
 *
 * <p>A batch holds the net effect only: a value that changed and changed back, and a node that came
 * and went, leave no trace, and what happened inside a new subtree is part of its {@link Inserted}.
 *
 * <p>A later release may add kinds of change. A subscriber should pass over one that it does not
 * know.
 */
public sealed interface ViewChange {
  /** Returns the id of the node that changed. */
  int node();

  /**
   * A new node, with all that it holds.
   *
   * @param subtree the live node; read it before the listener returns
   * @param parent the element that holds it
   * @param after the sibling that it directly follows, or nothing if it comes first
   */
  record Inserted(ViewNode subtree, int parent, OptionalInt after) implements ViewChange {
    @Override
    public int node() {
      return subtree.id();
    }
  }

  /**
   * A node has gone, with all that it held.
   *
   * @param node the top of the subtree
   */
  record Removed(int node) implements ViewChange {}

  /**
   * A node has a new place among its siblings, and keeps all its state.
   *
   * @param node the node that moved
   * @param parent the element that holds it
   * @param after the sibling that it directly follows, or nothing if it comes first
   */
  record Moved(int node, int parent, OptionalInt after) implements ViewChange {}

  /**
   * A text node reads differently.
   *
   * @param node the text node
   * @param text its whole text
   */
  record TextChanged(int node, String text) implements ViewChange {}

  /**
   * An attribute was set or removed.
   *
   * @param node the element
   * @param name the attribute's name, which may be {@code class} or {@code style}
   * @param value its whole value, or nothing if it was removed
   */
  record AttributeChanged(int node, String name, Optional<String> value) implements ViewChange {}

  /**
   * The text in a field is different.
   *
   * @param node the {@code input} or {@code textarea}
   * @param value its whole text
   * @param typed whether this only repeats a {@link ViewEvent.Typed}; the adapter that sent that
   *     event should ignore the change, because its user may have typed on
   */
  record ValueChanged(int node, String value, boolean typed) implements ViewChange {}

  /**
   * A check box or radio button was switched.
   *
   * @param node the {@code input}
   * @param checked whether it is on
   */
  record CheckedChanged(int node, boolean checked) implements ViewChange {}

  /**
   * An option was chosen or let go.
   *
   * @param node the {@code option}
   * @param selected whether it is chosen
   */
  record SelectedChanged(int node, boolean selected) implements ViewChange {}

  /**
   * An element that was already shown listens to other events.
   *
   * @param node the element
   * @param events all its {@linkplain ViewElement#events events}
   */
  record EventsChanged(int node, Set<String> events) implements ViewChange {}

  /**
   * The form asks for the keyboard focus to be moved. This comes last in its batch.
   *
   * @param node the element to focus
   */
  record FocusRequested(int node) implements ViewChange {}
}
