package dev.formwork.template.internal.dom;

import dev.formwork.internal.tracking.Source;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import java.util.Set;

/**
 * Counts the changes to a tree that can alter the order of its controls or what labels them. Other
 * changes, such as a message that comes or goes, leave what was worked out from the tree good.
 */
public final class Layout {
  private static final Set<String> LANDMARKS =
      Set.of("id", "label", "form", "ngForm", "ngModel", "ngMessages");

  private final Source source = new Source();
  private int version;

  Layout() {}

  /** Returns a number that differs after each such change. Reading it is tracked. */
  public int version() {
    source.read();
    return version;
  }

  /** A node has come, gone or moved. */
  void rearranged(Node node) {
    if (node instanceof Element element
        && (isLandmark(element) || element.elements().anyMatch(Layout::isLandmark))) {
      advance();
    }
  }

  void attributeChanged(Element element, String name) {
    if ((name.equals("id") || name.equals("for")) && element.parent != null) {
      advance();
    }
  }

  private void advance() {
    version++;
    source.changed();
  }

  private static boolean isLandmark(Element element) {
    MarkupElement markup = element.markup();
    if (markup == null) {
      return LANDMARKS.contains(element.tag());
    }
    for (MarkupAttribute attribute : markup.attributes()) {
      if (LANDMARKS.contains(attribute.key())) {
        return true;
      }
    }
    return LANDMARKS.contains(markup.key());
  }
}
