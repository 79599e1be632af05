package dev.formwork.template.internal.link;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One live copy of a {@link Transclusion}: a run of siblings. Its ends are fixed, and whatever its
 * own directives insert lies between them.
 */
public final class Block {
  private final Scope scope;
  private final Node first;
  private final Node last;
  private @Nullable Runnable linking;

  /** Describes nodes that are in the tree, and that {@code linking} will bring to life. */
  public Block(Scope scope, Node first, Node last, Runnable linking) {
    this.scope = scope;
    this.first = first;
    this.last = last;
    this.linking = linking;
  }

  /**
   * Links the directives inside, once. This is a step of its own so that a directive can keep hold
   * of the block even if linking throws.
   */
  public void link() {
    Runnable work = linking;
    linking = null;
    if (work != null) {
      work.run();
    }
  }

  /** Returns the scope that the copy is linked in. */
  public Scope scope() {
    return scope;
  }

  /** Returns the first node, which may be an anchor. */
  public Node first() {
    return first;
  }

  /** Returns the last node, which may be an anchor. */
  public Node last() {
    return last;
  }

  /** Moves the run to directly after one of its siblings. */
  public void moveAfter(Node sibling) {
    Element parent = sibling.parentElement();
    if (parent == null) {
      return;
    }
    Node previous = sibling;
    for (Node node : nodes()) {
      parent.insertAfter(node, previous);
      previous = node;
    }
  }

  /** Removes the nodes, and leaves the scope alone. */
  public void remove() {
    nodes().forEach(Node::remove);
  }

  /** Destroys the scope, then removes the nodes. */
  public void destroy() {
    scope.destroy();
    remove();
  }

  private List<Node> nodes() {
    List<Node> nodes = new ArrayList<>();
    for (Node node = first; node != null; node = node == last ? null : node.nextSibling()) {
      nodes.add(node);
    }
    return nodes;
  }
}
