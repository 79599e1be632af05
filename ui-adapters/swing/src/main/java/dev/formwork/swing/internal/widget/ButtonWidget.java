package dev.formwork.swing.internal.widget;

import dev.formwork.message.Messages;
import dev.formwork.swing.internal.layout.Link;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;

/** A button, a link, or a piece of text that can be clicked. */
final class ButtonWidget extends Widget {
  private final JButton button;

  ButtonWidget(Node node, EventSink events) {
    super(node, events);
    button = node.isControl() ? PlainText.in(new JButton()) : new Link("", Theme.Tone.LINK);
    button.addActionListener(event -> events.send(new ViewEvent.Clicked(node.id())));
    if (node.isControl()) {
      onEnter(button::doClick);
    }
  }

  static boolean submits(Node node) {
    String type = node.type();
    return node.is("button")
        ? !type.equals("button") && !type.equals("reset")
        : node.is("input") && (type.equals("submit") || type.equals("image"));
  }

  @Override
  public JComponent control() {
    return button;
  }

  @Override
  public Piece piece() {
    return node.isControl() ? Piece.inline(button, 16, 8) : Piece.inline(button, 0, 4);
  }

  @Override
  void showAttributes() {
    button.setText(
        Stream.of(
                node.is("input") ? node.get("value") : node.text(),
                node.get("aria-label"),
                node.get("title"),
                node.get("alt"),
                node.is("input") ? Messages.labelOf(node.type()) : "")
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("…"));
    if (node.isControl()) {
      boolean symbol = button.getText().length() == 1;
      button.putClientProperty("JComponent.minimumWidth", symbol ? 0 : null);
      button.putClientProperty("FlatLaf.styleClass", submits(node) ? "primary" : null);
    } else if (node.lineage().anyMatch(around -> around.hasClass("fw-errors"))) {
      button.setForeground(Theme.Tone.ERROR.color());
    }
  }

  @Override
  void showState() {}
}
