package dev.formwork.swing.internal.layout;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;

/** What a scroll pane shows: one column of a readable width, in the middle. */
public final class ScrollableColumn extends Block implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int WIDEST = 760;

  public ScrollableColumn() {
    setOpaque(true);
    setBorder(Theme.padding(28, 32));
  }

  /** A borderless scroll pane around this sheet. */
  public JScrollPane scrolling() {
    JScrollPane pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  @Override
  int arrange(int width, boolean move) {
    int column = Math.min(width, Theme.px(WIDEST));
    int y = 0;
    for (Component child : getComponents()) {
      int height = HeightForWidth.heightOf(child, column);
      if (move) {
        place(child, new Rectangle((width - column) / 2, y, column, height));
      }
      y += height;
    }
    return y;
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean rewraps = width != getWidth();
    super.setBounds(x, y, width, height);
    if (rewraps) {
      // The height that came with this width was worked out for the previous one.
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(Theme.px(WIDEST), Theme.px(640));
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return Theme.px(20);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height * 9 / 10;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() > getPreferredSize().height;
  }
}
