package dev.formwork.swing.internal.layout;

import javax.swing.JComponent;
import javax.swing.plaf.basic.BasicHTML;

/** Keeps Swing from taking a text that starts with {@code <html>} for markup. */
public final class PlainText {
  private PlainText() {}

  /** Makes a label, button or renderer literal. Call it before giving the component text. */
  public static <T extends JComponent> T in(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** A tool tip is a component of its own, made later, so its text is what must be made safe. */
  public static void tip(JComponent component, String text) {
    component.setToolTipText(
        text.isEmpty() ? null : BasicHTML.isHTMLString(text) ? " " + text : text);
  }
}
