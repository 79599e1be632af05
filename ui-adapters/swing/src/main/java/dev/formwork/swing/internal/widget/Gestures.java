package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Reports focus, keys and the mouse under their DOM names. */
public final class Gestures {
  private Gestures() {}

  static void report(JComponent control, Node node, EventSink events) {
    control.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            events.send(new ViewEvent.Focused(node.id()));
            if (event.getCause() != FocusEvent.Cause.MOUSE_EVENT
                && event.getCause() != FocusEvent.Cause.ACTIVATION) {
              reveal(control);
            }
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              events.send(new ViewEvent.Blurred(node.id()));
            }
          }
        });
    control.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            send(node, "keydown", details(event), events);
          }

          @Override
          public void keyTyped(KeyEvent event) {
            send(node, "keypress", details(event), events);
          }

          @Override
          public void keyReleased(KeyEvent event) {
            send(node, "keyup", details(event), events);
          }
        });
    if (control instanceof AbstractButton button) {
      SteadyClick.keepFor(button);
    } else {
      reportMouse(control, node, events);
    }
  }

  /** Reports the mouse on a component that has no action of its own. */
  public static void reportMouse(JComponent component, Node node, EventSink events) {
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (!SwingUtilities.isLeftMouseButton(event) || !component.isEnabled()) {
              return;
            }
            if (node.is("label") || isHeard(node, "click")) {
              events.send(new ViewEvent.Clicked(node.id()));
            }
            if (event.getClickCount() == 2) {
              send(node, "dblclick", Map.of(), events);
            }
          }

          @Override
          public void mouseEntered(MouseEvent event) {
            send(node, "mouseenter", Map.of(), events);
          }

          @Override
          public void mouseExited(MouseEvent event) {
            send(node, "mouseleave", Map.of(), events);
          }
        });
  }

  /** Scrolls until a control shows, with its label and its messages. */
  public static void reveal(JComponent control) {
    if (SwingUtilities.getAncestorOfClass(Block.class, control) instanceof Block block) {
      Rectangle area =
          SwingUtilities.convertRectangle(control.getParent(), control.getBounds(), block);
      area.grow(0, Theme.px(36));
      block.scrollRectToVisible(area);
    }
  }

  private static boolean isHeard(Node node, String type) {
    return node.lineage().anyMatch(each -> each.listensTo(type));
  }

  private static void send(Node node, String type, Map<String, Object> details, EventSink events) {
    if (isHeard(node, type)) {
      events.send(new ViewEvent.Other(node.id(), type, details));
    }
  }

  private static Map<String, Object> details(KeyEvent event) {
    int awt = event.getID() == KeyEvent.KEY_TYPED ? event.getKeyChar() : event.getKeyCode();
    double code = awt == KeyEvent.VK_ENTER ? 13 : awt == KeyEvent.VK_DELETE ? 46 : awt;
    return Map.of(
        "key", keyName(event),
        "keyCode", code,
        "which", code,
        "shiftKey", event.isShiftDown(),
        "ctrlKey", event.isControlDown(),
        "altKey", event.isAltDown(),
        "metaKey", event.isMetaDown());
  }

  private static String keyName(KeyEvent event) {
    return switch (event.getKeyChar()) {
      case '\n' -> "Enter";
      case '\t' -> "Tab";
      case '\b' -> "Backspace";
      case KeyEvent.VK_ESCAPE -> "Escape";
      case KeyEvent.VK_DELETE -> "Delete";
      case KeyEvent.CHAR_UNDEFINED ->
          switch (event.getKeyCode()) {
            case KeyEvent.VK_UP -> "ArrowUp";
            case KeyEvent.VK_DOWN -> "ArrowDown";
            case KeyEvent.VK_LEFT -> "ArrowLeft";
            case KeyEvent.VK_RIGHT -> "ArrowRight";
            case KeyEvent.VK_CONTROL -> "Control";
            default -> KeyEvent.getKeyText(event.getKeyCode()).replace(" ", "");
          };
      default -> String.valueOf(event.getKeyChar());
    };
  }
}
