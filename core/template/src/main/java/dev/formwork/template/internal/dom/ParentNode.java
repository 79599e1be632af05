package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The side of an {@link Element} that holds children. */
public abstract sealed class ParentNode extends Node permits Element {
  private @Nullable Node first;
  private @Nullable Node last;

  ParentNode(Document document) {
    super(document);
  }

  /** Returns the first child, which may be an anchor. */
  public final @Nullable Node firstChild() {
    return first;
  }

  /** Returns the last child, which may be an anchor. */
  public final @Nullable Node lastChild() {
    return last;
  }

  /** Returns the children that can be seen. */
  public final List<ViewNode> children() {
    List<ViewNode> children = new ArrayList<>();
    for (Node child = first; child != null; child = child.next) {
      if (child instanceof ViewNode visible) {
        children.add(visible);
      }
    }
    return children;
  }

  /** Returns the elements inside, in document order. */
  public final Stream<ViewElement> descendants() {
    return elements().map(ViewElement.class::cast);
  }

  /** Returns the elements inside, in document order. The tree must not change meanwhile. */
  public final Stream<Element> elements() {
    return nodes().filter(Element.class::isInstance).map(Element.class::cast);
  }

  /** Returns all the text inside. */
  public final String textContent() {
    StringBuilder content = new StringBuilder();
    for (Node node = first; node != null; node = following(node)) {
      if (node instanceof Text text) {
        content.append(text.text());
      }
    }
    return content.toString();
  }

  /** Replaces the children with text. */
  public final void setTextContent(String content) {
    if (first == last && first instanceof Text text && !text.isReserved()) {
      text.setText(content);
    } else {
      clear();
      append(new Text(document, content));
    }
  }

  /** Adds or moves a node to the end. */
  public final void append(Node child) {
    insertAfter(child, last);
  }

  /** Adds or moves a node to directly after a child, or with null to the front. */
  public final void insertAfter(Node child, @Nullable Node sibling) {
    Element self = (Element) this;
    boolean moving = child.parent == self;
    if (child == sibling || (moving && child.previous == sibling)) {
      return;
    }
    if (moving) {
      unlink(child);
    } else {
      child.detach();
    }
    link(child, sibling);
    document.journal().placed(child);
    document.rearranged(child);
    if (!moving) {
      document.behaviour().inserted(self, child);
    }
  }

  /** {@linkplain #remove Removes} all children. */
  public final void clear() {
    while (first != null) {
      first.remove();
    }
  }

  final void detachChild(Node child) {
    unlink(child);
    document.journal().detached(child);
    document.rearranged(child);
    ((Element) this).wordingChanged();
    document.behaviour().removed((Element) this, child);
  }

  /** Returns the nodes inside, in document order. */
  final Stream<Node> nodes() {
    return Stream.iterate(first, Objects::nonNull, this::following);
  }

  /** Returns the node that follows one of this subtree in document order, inside the subtree. */
  final @Nullable Node following(Node node) {
    if (node instanceof ParentNode branch && branch.first != null) {
      return branch.first;
    }
    for (Node up = node; up != null && up != this; up = up.parent) {
      if (up.next != null) {
        return up.next;
      }
    }
    return null;
  }

  /** Puts a node into the list of children and tells nobody. */
  final void link(Node child, @Nullable Node sibling) {
    Node after = sibling == null ? first : sibling.next;
    child.parent = (Element) this;
    join(sibling, child);
    join(child, after);
  }

  private void unlink(Node child) {
    join(child.previous, child.next);
    child.parent = null;
    child.previous = null;
    child.next = null;
  }

  private void join(@Nullable Node left, @Nullable Node right) {
    if (left == null) {
      first = right;
    } else {
      left.next = right;
    }
    if (right == null) {
      last = left;
    } else {
      right.previous = left;
    }
  }
}
