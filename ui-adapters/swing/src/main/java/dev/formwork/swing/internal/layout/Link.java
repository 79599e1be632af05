package dev.formwork.swing.internal.layout;

import java.awt.Cursor;
import java.awt.Graphics;
import javax.swing.JButton;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;

/** A button that looks like a link. */
public final class Link extends JButton {
  private static final long serialVersionUID = 1L;

  public Link(String text, Theme.Tone tone) {
    PlainText.in(this);
    setText(text);
    setForeground(tone.color());
    setHorizontalAlignment(SwingConstants.LEADING);
    setContentAreaFilled(false);
    setBorder(Theme.padding(2, 0));
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    getInputMap().put(KeyStroke.getKeyStroke("ENTER"), "pressed");
    getInputMap().put(KeyStroke.getKeyStroke("released ENTER"), "released");
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    graphics.setColor(getForeground());
    int length = Math.min(getWidth(), getPreferredSize().width);
    int x = getComponentOrientation().isLeftToRight() ? 0 : getWidth() - length;
    graphics.fillRect(x, getHeight() - Theme.px(3), length, Theme.px(hasFocus() ? 3 : 1));
  }
}
