package dev.formwork.swing.internal.layout;

import java.awt.Component;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;

/** A block of {@link Row}s whose cells line up in columns. */
public final class Table extends Block {
  private static final long serialVersionUID = 1L;
  private static final String SPAN = "formwork.span";

  private int[] wanted = new int[0];

  /** Lets a cell cover several columns. */
  public static void span(JComponent cell, int columns) {
    cell.putClientProperty(SPAN, Math.max(1, Math.min(columns, 1000)));
  }

  private static int spanOf(Component cell) {
    return ((JComponent) cell).getClientProperty(SPAN) instanceof Integer span ? span : 1;
  }

  @Override
  public void show(List<Piece> pieces) {
    super.show(pieces);
    List<Row> rows =
        Stream.of(getComponents()).filter(Row.class::isInstance).map(Row.class::cast).toList();
    int[] widths = new int[0];
    for (Row row : rows) {
      int column = 0;
      for (Component cell : row.getComponents()) {
        int span = spanOf(cell);
        widths = Arrays.copyOf(widths, Math.max(widths.length, column + span));
        if (span == 1) {
          widths[column] = Math.max(widths[column], HeightForWidth.widthOf(cell));
        }
        column += span;
      }
    }
    if (!Arrays.equals(widths, wanted)) {
      wanted = widths;
      rows.forEach(Row::invalidate);
    }
  }

  /** Spare room is shared in proportion; missing room is taken from the widest columns. */
  private int[] columns(int width) {
    int total = Math.max(1, IntStream.of(wanted).sum());
    if (total <= width) {
      return IntStream.of(wanted).map(each -> each * width / total).toArray();
    }
    int[] sorted = IntStream.of(wanted).sorted().toArray();
    int left = width;
    int narrow = 0;
    while (narrow < sorted.length - 1 && sorted[narrow] <= left / (sorted.length - narrow)) {
      left -= sorted[narrow++];
    }
    int limit = left / Math.max(1, sorted.length - narrow);
    return IntStream.of(wanted).map(each -> Math.min(each, limit)).toArray();
  }

  /** One line of cells. Outside a table it is an ordinary block. */
  public static final class Row extends Block {
    private static final long serialVersionUID = 1L;

    public Row() {
      setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.rule()));
    }

    @Override
    int contentWidth() {
      return Stream.of(getComponents()).mapToInt(HeightForWidth::widthOf).sum();
    }

    @Override
    int arrange(int width, boolean move) {
      if (!(getParent() instanceof Table table)) {
        return super.arrange(width, move);
      }
      int[] columns = table.columns(width);
      List<Rectangle> boxes = new ArrayList<>();
      int column = 0;
      int x = 0;
      for (Component cell : getComponents()) {
        int room = IntStream.of(columns).skip(column).limit(spanOf(cell)).sum();
        boxes.add(new Rectangle(x, 0, room, HeightForWidth.heightOf(cell, room)));
        column += spanOf(cell);
        x += room;
      }
      int height = boxes.stream().mapToInt(box -> box.height).max().orElse(0);
      // Cells are centred on the row's first line, so that a message under one moves no other.
      int firstLine = Math.min(height, Theme.px(48));
      for (int i = 0; move && i < boxes.size(); i++) {
        Rectangle box = boxes.get(i);
        box.y = Math.max(0, (firstLine - box.height) / 2);
        place(getComponent(i), box);
      }
      return height;
    }
  }
}
