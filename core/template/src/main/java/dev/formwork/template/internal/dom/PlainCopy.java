package dev.formwork.template.internal.dom;

import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupText;

/** Makes live nodes that show markup as it stands, with no regard to directives. */
public final class PlainCopy {
  private PlainCopy() {}

  /** Returns a copy that is not yet in the tree. */
  public static Node of(Markup markup, Document document) {
    if (markup instanceof MarkupText text) {
      return new Text(document, text.text());
    }
    MarkupElement written = (MarkupElement) markup;
    Element element = new Element(document, written);
    written.children().forEach(child -> element.adopt(of(child, document)));
    document.behaviour().created(element);
    return element;
  }
}
