package dev.formwork.swing.internal.session;

import dev.formwork.runtime.FieldError;
import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.Link;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.layout.ScrollableColumn;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.layout.WrappingLabel;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;

/**
 * The strip under a form that says how a submit ended. It stays in sight while the form scrolls.
 */
final class Banner extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int TALLEST = 220;

  private final ScrollableColumn sheet = new ScrollableColumn();
  private boolean listsReasons;

  Banner() {
    super(new BorderLayout());
    setName("formwork-outcome");
    sheet.setBorder(Theme.padding(14, 32));
    add(sheet.scrolling());
    setVisible(false);
  }

  /** Shows a notice with these of its reasons. With none left, its headline would lead nowhere. */
  void show(Notice notice, List<FieldError> reasons, Consumer<FieldError> onReason) {
    listsReasons = !notice.reasons().isEmpty();
    Theme.Tone tone = notice.kind().tone;
    List<Piece> pieces = new ArrayList<>();
    pieces.add(
        Piece.block(
            new WrappingLabel(notice.headline(), Theme.font(1.07f, Font.BOLD), tone), 0, 6));
    if (!notice.detail().isEmpty()) {
      WrappingLabel detail =
          new WrappingLabel(notice.detail(), Theme.font(1, Font.PLAIN), Theme.Tone.NORMAL);
      pieces.add(Piece.block(detail, 0, 0));
    }
    for (FieldError reason : reasons) {
      Link link = new Link(reason.message(), tone);
      PlainText.tip(link, reason.message());
      link.addActionListener(event -> onReason.accept(reason));
      pieces.add(Piece.inline(link, 2, Piece.NEW_LINE));
    }
    Block content = new Block();
    content.show(pieces);
    sheet.show(List.of(Piece.block(content, 0, 0)));
    sheet.setBackground(tone.tint(0.07));
    setBorder(BorderFactory.createMatteBorder(Theme.px(2), 0, 0, 0, tone.color()));
    putClientProperty("formwork.outcome", notice.kind().name().toLowerCase(Locale.ROOT));
    getAccessibleContext().setAccessibleName(notice.headline());
    setVisible(!listsReasons || !reasons.isEmpty());
    revalidate();
  }

  /** Takes a refusal away, when the fields that it points to have been replaced. */
  void withdrawReasons() {
    if (listsReasons) {
      clear();
    }
  }

  void clear() {
    putClientProperty("formwork.outcome", null);
    setVisible(false);
  }

  @Override
  public Dimension getPreferredSize() {
    int width = getParent() == null ? 0 : getParent().getWidth();
    int height = sheet.heightFor(width) + getInsets().top;
    return new Dimension(0, Math.min(height, Theme.px(TALLEST)));
  }
}
