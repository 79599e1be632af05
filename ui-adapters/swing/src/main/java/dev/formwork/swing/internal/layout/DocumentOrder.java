package dev.formwork.swing.internal.layout;

import java.awt.Component;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import javax.swing.JComponent;
import javax.swing.LayoutFocusTraversalPolicy;

/** Tab order as on a page: positive {@code tabindex} first, then the template's order. */
public final class DocumentOrder extends LayoutFocusTraversalPolicy {
  /** The client property that holds a component's {@code tabindex}. */
  public static final String TAB_INDEX = "formwork.tabindex";

  private static final long serialVersionUID = 1L;

  public DocumentOrder() {
    setComparator(
        Comparator.<Component>comparingInt(c -> tabIndex(c) > 0 ? tabIndex(c) : Integer.MAX_VALUE)
            .thenComparing(DocumentOrder::path, Arrays::compare));
  }

  @Override
  protected boolean accept(Component component) {
    return tabIndex(component) >= 0 && super.accept(component);
  }

  private static int tabIndex(Component component) {
    return component instanceof JComponent swing
            && swing.getClientProperty(TAB_INDEX) instanceof Integer index
        ? index
        : 0;
  }

  private static int[] path(Component component) {
    Deque<Integer> path = new ArrayDeque<>();
    for (Component at = component; at.getParent() != null; at = at.getParent()) {
      path.push(at.getParent().getComponentZOrder(at));
    }
    return path.stream().mapToInt(Integer::intValue).toArray();
  }
}
