package dev.formwork.swing.internal.layout;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Objects;
import javax.swing.BorderFactory;
import javax.swing.UIManager;
import javax.swing.border.AbstractBorder;
import javax.swing.border.Border;

/** Colours, fonts and distances, taken from the look and feel that is in force. */
public final class Theme {
  private Theme() {}

  /** What a piece of text means, and so its colour. */
  public enum Tone {
    NORMAL(0x1c2330, 0xdfe3ea),
    MUTED(0x5b6472, 0xa4acb9),
    ERROR(0xb42318, 0xff8f85),
    WARNING(0x8a5700, 0xf2c266),
    SUCCESS(0x17703c, 0x77d69c),
    LINK(0x2457d6, 0x8db1ff);

    private final int onLight;
    private final int onDark;

    Tone(int onLight, int onDark) {
      this.onLight = onLight;
      this.onDark = onDark;
    }

    public Color color() {
      return new Color(paper().getGreen() < 128 ? onDark : onLight);
    }

    /** The background with this much of the colour mixed in. */
    public Color tint(double share) {
      Color ink = color();
      Color paper = paper();
      return new Color(
          (int) (ink.getRed() * share + paper.getRed() * (1 - share)),
          (int) (ink.getGreen() * share + paper.getGreen() * (1 - share)),
          (int) (ink.getBlue() * share + paper.getBlue() * (1 - share)));
    }
  }

  public static Color paper() {
    return Objects.requireNonNullElse(UIManager.getColor("Panel.background"), Color.WHITE);
  }

  public static Color rule() {
    return Tone.MUTED.tint(0.25);
  }

  /** The label font, scaled and in a style such as {@link Font#BOLD}. */
  public static Font font(float scale, int style) {
    Font base = UIManager.getFont("Label.font");
    return base.deriveFont(style, Math.round(base.getSize2D() * scale));
  }

  /** A distance at the screen's scale. */
  public static int px(int distance) {
    return UIScale.scale(distance);
  }

  public static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(
        px(vertical), px(horizontal), px(vertical), px(horizontal));
  }

  /** A rounded line with room inside it. */
  public static Border card(Color line) {
    Border outline =
        new AbstractBorder() {
          @Override
          public void paintBorder(Component c, Graphics g, int x, int y, int width, int height) {
            Graphics2D smooth = (Graphics2D) g.create();
            smooth.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            smooth.setColor(line);
            smooth.drawRoundRect(x, y, width - 1, height - 1, px(12), px(12));
            smooth.dispose();
          }
        };
    return BorderFactory.createCompoundBorder(outline, padding(14, 16));
  }
}
