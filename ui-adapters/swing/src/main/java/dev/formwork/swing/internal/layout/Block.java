package dev.formwork.swing.internal.layout;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * A panel that lays out as a page does: blocks below each other, inline pieces in lines that wrap.
 *
 * <p>Lines are not components, and {@link #show} moves only what must move. So a field never leaves
 * its parent while things come and go around it, and keeps its focus and caret.
 */
public class Block extends JPanel implements HeightForWidth {
  private static final long serialVersionUID = 1L;

  private transient List<Piece> pieces = List.of();
  private float alignment;
  private int measuredAt = -1;
  private int measured;
  private int natural = -1;

  public Block() {
    super(null);
    setOpaque(false);
  }

  /** Makes these the panel's content. */
  public void show(List<Piece> wanted) {
    Set<Component> kept = new HashSet<>();
    wanted.forEach(piece -> kept.add(piece.component()));
    for (int i = getComponentCount() - 1; i >= 0; i--) {
      if (!kept.contains(getComponent(i))) {
        remove(i);
      }
    }
    for (int i = 0; i < wanted.size(); i++) {
      JComponent component = wanted.get(i).component();
      if (!equals(component.getParent())) {
        component.applyComponentOrientation(getComponentOrientation());
        add(component, i);
      } else if (!getComponent(i).equals(component)) {
        setComponentZOrder(component, i);
      }
    }
    pieces = List.copyOf(wanted);
    invalidate();
    revalidate();
    repaint();
  }

  /** Where lines sit that do not fill the width: 0 at the start, 1 at the end. */
  public void align(float share) {
    alignment = share;
  }

  public int marginAbove() {
    return pieces.isEmpty() ? 0 : pieces.get(0).above();
  }

  public int marginBelow() {
    return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).below();
  }

  public boolean isEmpty() {
    return pieces.isEmpty();
  }

  @Override
  public void invalidate() {
    measuredAt = -1;
    natural = -1;
    super.invalidate();
  }

  @Override
  public int naturalWidth() {
    if (natural < 0) {
      Insets insets = getInsets();
      natural = contentWidth() + insets.left + insets.right;
    }
    return natural;
  }

  int contentWidth() {
    int widest = 0;
    int line = 0;
    for (Piece piece : pieces) {
      int width = HeightForWidth.widthOf(piece.component());
      line = line == 0 || piece.gap() < 0 ? width : line + Theme.px(piece.gap()) + width;
      widest = Math.max(widest, line);
      line = piece.inline() ? line : 0;
    }
    return widest;
  }

  @Override
  public int heightFor(int width) {
    if (width != measuredAt) {
      Insets insets = getInsets();
      measured = arrange(width - insets.left - insets.right, false) + insets.top + insets.bottom;
      measuredAt = width;
    }
    return measured;
  }

  @Override
  public Dimension getPreferredSize() {
    int width = getWidth() > 0 ? getWidth() : naturalWidth();
    return new Dimension(width, heightFor(width));
  }

  @Override
  public void doLayout() {
    Insets insets = getInsets();
    arrange(getWidth() - insets.left - insets.right, true);
  }

  /** Returns the content's height at this width, and moves it into place if told to. */
  int arrange(int width, boolean move) {
    int y = 0;
    int margin = 0;
    for (int first = 0; first < pieces.size(); ) {
      List<Rectangle> line = line(first, width);
      List<Piece> members = pieces.subList(first, first + line.size());
      int above = members.stream().mapToInt(Piece::above).max().orElse(0);
      y += first == 0 ? 0 : Theme.px(Math.max(margin, above));
      int height = line.stream().mapToInt(box -> box.height).max().orElse(0);
      int shift = (int) (alignment * (width - line.get(line.size() - 1).getMaxX()));
      for (int i = 0; move && i < line.size(); i++) {
        Rectangle box = line.get(i);
        box.translate(shift, y + (height - box.height) / 2);
        place(members.get(i).component(), box);
      }
      y += height;
      margin = members.stream().mapToInt(Piece::below).max().orElse(0);
      first += line.size();
    }
    return y;
  }

  private List<Rectangle> line(int first, int width) {
    List<Rectangle> line = new ArrayList<>();
    int x = 0;
    for (Piece piece : pieces.subList(first, pieces.size())) {
      int wanted = piece.inline() ? HeightForWidth.widthOf(piece.component()) : width;
      if (!line.isEmpty()) {
        x += Theme.px(piece.gap());
        boolean wrapsBeside = piece.component() instanceof HeightForWidth && x < width / 3;
        if (piece.gap() < 0 || (x + wanted > width && !wrapsBeside)) {
          break;
        }
      }
      int given = Math.max(1, Math.min(wanted, width - x));
      line.add(new Rectangle(x, 0, given, HeightForWidth.heightOf(piece.component(), given)));
      x += given;
      if (!piece.inline()) {
        break;
      }
    }
    return line;
  }

  /** Gives a child bounds that count from the content's leading corner. */
  final void place(Component child, Rectangle box) {
    Insets insets = getInsets();
    int x =
        getComponentOrientation().isLeftToRight()
            ? insets.left + box.x
            : getWidth() - insets.left - box.x - box.width;
    child.setBounds(x, insets.top + box.y, box.width, box.height);
  }
}
