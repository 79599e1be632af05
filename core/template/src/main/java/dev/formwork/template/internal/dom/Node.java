package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node of a live tree. Siblings form a linked list, so coming and going takes constant time. */
public abstract sealed class Node permits Anchor, Text, ParentNode {
  final Document document;
  private final int id;
  @Nullable Element parent;
  @Nullable Node previous;
  @Nullable Node next;

  /** Whether subscribers know this node, so that its changes must be recorded. */
  boolean published;

  Node(Document document) {
    this.document = document;
    this.id = document.nextId();
  }

  /** Returns the number by which changes and events name this node. */
  public final int id() {
    return id;
  }

  /** Returns the tree that this node was made for. */
  public final Document document() {
    return document;
  }

  /** Returns the element that holds this node. */
  public final Optional<ViewElement> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns the element that holds this node. */
  public final @Nullable Element parentElement() {
    return parent;
  }

  /** Returns the node before this one, which may be an anchor. */
  public final @Nullable Node previousSibling() {
    return previous;
  }

  /** Returns the node after this one, which may be an anchor. */
  public final @Nullable Node nextSibling() {
    return next;
  }

  /** Says whether this node is in its document's tree. */
  public final boolean isConnected() {
    Node top = this;
    while (top.parent != null) {
      top = top.parent;
    }
    return top == document.root();
  }

  /** Says whether this node comes before another of the same tree in document order. */
  public final boolean precedes(Node other) {
    Deque<Node> mine = pathFromTop();
    Deque<Node> theirs = other.pathFromTop();
    while (!mine.isEmpty() && mine.peek() == theirs.peek()) {
      mine.pop();
      theirs.pop();
    }
    if (mine.isEmpty() || theirs.isEmpty()) {
      return !theirs.isEmpty();
    }
    Node sibling = mine.peek();
    while (sibling != null && sibling != theirs.peek()) {
      sibling = sibling.next;
    }
    return sibling != null;
  }

  /** Takes this node out of the tree, to be put back later. */
  public final void detach() {
    if (parent != null) {
      parent.detachChild(this);
    }
  }

  /** Takes this node out of the tree for good, and runs the destroy callbacks inside it. */
  public final void remove() {
    destroy();
    detach();
  }

  /** Runs the destroy callbacks of this subtree, outermost first. */
  void destroy() {}

  private Deque<Node> pathFromTop() {
    Deque<Node> path = new ArrayDeque<>();
    for (Node node = this; node != null; node = node.parent) {
      path.push(node);
    }
    return path;
  }
}
