package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.mirror.Node;
import java.awt.Container;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JLayeredPane;
import javax.swing.JList;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The list that drops down from a field with a {@code datalist}. The focus stays in the field. */
final class Suggestions {
  private static final int MOST_ROWS = 8;

  private record Option(String value, String label) {
    @Override
    public String toString() {
      return label.isEmpty() || label.equals(value) ? value : value + " – " + label;
    }
  }

  private final JTextComponent field;
  private List<Option> options = List.of();
  private @Nullable JList<Option> list;
  private boolean wanted;

  Suggestions(JTextComponent field) {
    this.field = field;
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            dismiss();
          }
        });
    field.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            steer(event);
          }
        });
  }

  void offer(List<Node> nodes) {
    List<Option> offered =
        nodes.stream()
            .map(
                node ->
                    new Option(
                        node.has("value") ? node.get("value") : node.text(),
                        node.has("label") ? node.get("label") : node.text()))
            .toList();
    if (!offered.equals(options)) {
      options = offered;
      show();
    }
  }

  void typed() {
    wanted = true;
    show();
  }

  /** Puts the highlighted suggestion into the field, and says whether there was one. */
  boolean accept() {
    Option chosen = list == null ? null : list.getSelectedValue();
    if (chosen != null) {
      field.setText(chosen.value());
    }
    dismiss();
    return chosen != null;
  }

  private void steer(KeyEvent event) {
    int key = event.getKeyCode();
    if (list == null) {
      if (key == KeyEvent.VK_DOWN && field.isEditable()) {
        typed();
      }
    } else if (key == KeyEvent.VK_DOWN || key == KeyEvent.VK_UP) {
      int from = list.getSelectedIndex();
      int to = key == KeyEvent.VK_DOWN ? from + 1 : Math.max(from, 0) - 1;
      list.setSelectedIndex(Math.floorMod(to, list.getModel().getSize()));
      event.consume();
    } else if (key == KeyEvent.VK_ESCAPE) {
      dismiss();
      event.consume();
    }
  }

  private void dismiss() {
    wanted = false;
    hide();
  }

  private void show() {
    hide();
    JRootPane root = field.getRootPane();
    if (!wanted || root == null || options.isEmpty()) {
      return;
    }
    String typed = field.getText().strip().toLowerCase(Locale.ROOT);
    Option[] matches =
        options.stream()
            .filter(option -> option.toString().toLowerCase(Locale.ROOT).contains(typed))
            .limit(MOST_ROWS)
            .toArray(Option[]::new);
    if (matches.length > 0) {
      list = dropDown(matches, root.getLayeredPane());
    }
  }

  private JList<Option> dropDown(Option[] matches, JLayeredPane layers) {
    JList<Option> shown = new JList<>(matches);
    shown.setName("formwork-suggestions");
    shown.setCellRenderer(PlainText.in(new DefaultListCellRenderer()));
    shown.setFocusable(false);
    shown.setBorder(BorderFactory.createLineBorder(Theme.Tone.MUTED.tint(0.5)));
    shown.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            accept();
          }
        });
    Point corner = SwingUtilities.convertPoint(field, 0, 0, layers);
    int height = shown.getPreferredSize().height;
    int below = corner.y + field.getHeight();
    int y = below + height > layers.getHeight() ? Math.max(0, corner.y - height) : below;
    shown.setBounds(corner.x, y, field.getWidth(), height);
    layers.add(shown, JLayeredPane.POPUP_LAYER);
    shown.repaint();
    return shown;
  }

  void hide() {
    if (list != null) {
      Container layers = list.getParent();
      layers.remove(list);
      layers.repaint();
      list = null;
    }
  }
}
