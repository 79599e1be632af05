package dev.formwork.template.internal.dom;

/** An invisible place among siblings, after which a directive such as ng-if puts its content. */
public final class Anchor extends Node {
  /** Makes an anchor that is not yet in the tree. */
  public Anchor(Document document) {
    super(document);
  }
}
