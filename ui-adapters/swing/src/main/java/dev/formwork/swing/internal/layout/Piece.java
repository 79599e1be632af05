package dev.formwork.swing.internal.layout;

import javax.swing.JComponent;

/**
 * A component's place in a {@link Block}.
 *
 * @param inline whether it shares a line with its neighbours, or else fills one by itself
 * @param above the room wanted above its line; of two margins that meet, the larger counts
 * @param below the room wanted below its line
 * @param gap the room before it within a line, or {@link #NEW_LINE}
 */
public record Piece(JComponent component, boolean inline, int above, int below, int gap) {
  /** The gap of a piece that starts a line. */
  public static final int NEW_LINE = -1;

  public static Piece block(JComponent component, int above, int below) {
    return new Piece(component, false, above, below, NEW_LINE);
  }

  public static Piece inline(JComponent component, int margin, int gap) {
    return new Piece(component, true, margin, margin, gap);
  }

  public Piece withGap(int room) {
    return new Piece(component, inline, above, below, room);
  }
}
