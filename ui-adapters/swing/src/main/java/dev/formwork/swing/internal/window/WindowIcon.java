package dev.formwork.swing.internal.window;

import dev.formwork.swing.internal.layout.Theme;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** The windows' icon: a check mark on blue. */
final class WindowIcon {
  private WindowIcon() {}

  static Image image() {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Theme.Tone.LINK.color());
    pen.fillRoundRect(2, 2, 60, 60, 24, 24);
    pen.setColor(Color.WHITE);
    pen.setStroke(new BasicStroke(7, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.drawPolyline(new int[] {18, 28, 46}, new int[] {33, 43, 22}, 3);
    pen.dispose();
    return image;
  }
}
