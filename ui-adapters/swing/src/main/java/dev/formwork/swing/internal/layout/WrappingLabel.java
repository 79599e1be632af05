package dev.formwork.swing.internal.layout;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** A label that wraps, and whose text is never markup. */
public final class WrappingLabel extends JLabel implements HeightForWidth {
  private static final long serialVersionUID = 1L;

  private transient List<String> lines = List.of();
  private int wrappedAt = -1;

  public WrappingLabel() {
    PlainText.in(this);
    addPropertyChangeListener("text", event -> wrappedAt = -1);
    addPropertyChangeListener("font", event -> wrappedAt = -1);
  }

  public WrappingLabel(String text, Font font, Theme.Tone tone) {
    this();
    setText(text);
    setFont(font);
    setForeground(tone.color());
  }

  @Override
  public int naturalWidth() {
    return getText().lines().mapToInt(this::measure).max().orElse(0);
  }

  @Override
  public int heightFor(int width) {
    return wrap(width).size() * lineHeight();
  }

  private int lineHeight() {
    return getFontMetrics(getFont()).getHeight() + Theme.px(2);
  }

  private int measure(String text) {
    return getFontMetrics(getFont()).stringWidth(text);
  }

  private List<String> wrap(int width) {
    if (width != wrappedAt) {
      List<String> wrapped = new ArrayList<>();
      getText().lines().forEach(paragraph -> wrap(paragraph, width, wrapped));
      lines = wrapped;
      wrappedAt = width;
    }
    return lines;
  }

  private void wrap(String text, int width, List<String> into) {
    BreakIterator words = BreakIterator.getLineInstance(getLocale());
    words.setText(text);
    int start = 0;
    do {
      int end = start + fitting(text, start, width);
      if (end < text.length() && text.charAt(end) != ' ' && !words.isBoundary(end)) {
        int word = words.preceding(end);
        end = word > start ? word : end;
      }
      into.add(text.substring(start, end).stripTrailing());
      start = end < text.length() && text.charAt(end) == ' ' ? end + 1 : end;
    } while (start < text.length());
  }

  /** How many characters from here fit the width; at least one, if there is one. */
  private int fitting(String text, int start, int width) {
    int low = Math.min(1, text.length() - start);
    int high = Math.min(text.length() - start, Math.max(1, width));
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (measure(text.substring(start, start + middle)) <= width) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    boolean splitsPair =
        start + low < text.length() && Character.isLowSurrogate(text.charAt(start + low));
    return splitsPair ? low + 1 : low;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setFont(getFont());
    graphics.setColor(getForeground());
    int y = getFontMetrics(getFont()).getAscent() + Theme.px(1);
    for (String line : wrap(getWidth())) {
      int x = getComponentOrientation().isLeftToRight() ? 0 : getWidth() - measure(line);
      BasicGraphicsUtils.drawString(this, (Graphics2D) graphics, line, x, y);
      y += lineHeight();
    }
  }
}
