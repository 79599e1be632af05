package dev.formwork.template.internal.link;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import org.jspecify.annotations.Nullable;

/** A compiled piece of template of which a directive can make live copies. */
public interface Transclusion {
  /** A compiled piece of template that belongs to no view. Only the compiler looks inside. */
  interface Source {}

  /**
   * Puts a copy that is not yet {@linkplain Block#link linked} into the tree.
   *
   * @param scope the scope to link it in, usually a new child
   * @param parent the element to hold it
   * @param after the child to follow, or null for the front
   */
  Block insert(Scope scope, Element parent, @Nullable Node after);

  /** Puts a copy that is not yet linked directly after a node, such as the anchor. */
  default Block insertAfter(Scope scope, Node sibling) {
    Element parent = sibling.parentElement();
    return insert(scope, parent == null ? new Element(sibling.document(), "div") : parent, sibling);
  }

  /** Puts a copy that is not yet linked at the end of an element. */
  default Block appendTo(Scope scope, Element parent) {
    return insert(scope, parent, parent.lastChild());
  }
}
