package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewText;

/** A live piece of text. */
public final class Text extends Node implements ViewText {
  private String text;
  private boolean reserved;

  /** Makes text that is not yet in the tree. */
  public Text(Document document, String text) {
    super(document);
    this.text = text;
  }

  @Override
  public String text() {
    return text;
  }

  /** Says that a binding writes this text, so that nothing else may reuse the node. */
  public void reserve() {
    reserved = true;
  }

  boolean isReserved() {
    return reserved;
  }

  /** Replaces the text. */
  public void setText(String newText) {
    if (!text.equals(newText)) {
      document.journal().changing(this, Aspect.Simple.TEXT);
      text = newText;
      if (parent != null) {
        parent.wordingChanged();
        document.behaviour().textChanged(parent);
      }
    }
  }
}
