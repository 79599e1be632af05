package dev.formwork.swing.internal.widget;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.AbstractButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Lets a click count although its button has moved away under the pointer. That happens whenever
 * pressing a button takes the focus from a field, whose message then appears above the button.
 */
final class SteadyClick extends MouseAdapter {
  private final AbstractButton button;
  private @Nullable Point pressedAt;

  private SteadyClick(AbstractButton button) {
    this.button = button;
  }

  static void keepFor(AbstractButton button) {
    SteadyClick click = new SteadyClick(button);
    button.addMouseListener(click);
    button.addActionListener(event -> click.pressedAt = null);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressedAt = SwingUtilities.isLeftMouseButton(event) ? event.getLocationOnScreen() : null;
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    // By then the button has acted on this event, if it is going to.
    SwingUtilities.invokeLater(
        () -> {
          if (pressedAt != null && pressedAt.distance(event.getLocationOnScreen()) < 4) {
            button.doClick(0);
          }
        });
  }
}
