package dev.formwork.testkit.internal.play;

import dev.formwork.view.ViewElement;
import java.util.List;

/** Finds the elements of a view by CSS selector. */
public final class Selectors {
  private Selectors() {}

  /** Returns all matches, in document order. */
  public static List<ViewElement> select(ViewElement root, String selector) {
    return new Mirror(root).select(selector);
  }
}
