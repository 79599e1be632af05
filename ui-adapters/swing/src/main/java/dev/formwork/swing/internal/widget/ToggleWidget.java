package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JRadioButton;
import javax.swing.JToggleButton;
import org.jspecify.annotations.Nullable;

/** A check box or a radio button. */
final class ToggleWidget extends Widget {
  private final JToggleButton button;
  private final RadioGroups radios;
  private String key = "";
  private @Nullable ButtonGroup group;

  ToggleWidget(Node node, EventSink events, RadioGroups radios) {
    super(node, events);
    this.radios = radios;
    button = node.type().equals("radio") ? new JRadioButton() : new JCheckBox();
    button.setOpaque(false);
    button.addItemListener(
        event -> {
          if (button.isSelected() || button instanceof JCheckBox) {
            edited(() -> new ViewEvent.Checked(node.id(), button.isSelected()));
          }
        });
    onEnter(this::submit);
  }

  @Override
  public JComponent control() {
    return button;
  }

  @Override
  public Piece piece() {
    return Piece.inline(button, 6, 12);
  }

  /** An edit of any radio button may be one of this button's group. */
  @Override
  boolean isAhead() {
    return group == null ? super.isAhead() : events.sent() > events.acknowledged();
  }

  @Override
  void showAttributes() {
    button.putClientProperty("formwork.value", node.get("value"));
    if (button instanceof JRadioButton && !key.equals(RadioGroups.keyOf(node))) {
      radios.leave(key, button);
      key = RadioGroups.keyOf(node);
      group = radios.join(key, button);
    }
  }

  @Override
  void showState() {
    if (group != null && button.isSelected() && !node.isOn()) {
      group.clearSelection();
    }
    button.setSelected(node.isOn());
  }

  @Override
  public void dispose() {
    radios.leave(key, button);
  }
}
