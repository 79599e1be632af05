package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.view.ViewEvent;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import org.jspecify.annotations.Nullable;

/** A {@code select}: a combo box, or a list if it takes several options or shows several rows. */
final class SelectWidget extends Widget {
  /** An option, or the heading of a group of them, which cannot be chosen. */
  private record Item(Node node, String label, boolean enabled) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final DefaultComboBoxModel<Item> model =
      new DefaultComboBoxModel<>() {
        @Override
        public void setSelectedItem(@Nullable Object item) {
          if (isUpdating() || (item instanceof Item option && option.enabled())) {
            super.setSelectedItem(item);
          }
        }
      };
  private final @Nullable JList<Item> list;
  private final JComponent control;
  private final JComponent outer;
  private List<Item> items = List.of();

  SelectWidget(Node node, EventSink events) {
    super(node, events);
    if (isList(node)) {
      JList<Item> rows = new JList<>(model);
      rows.setCellRenderer(PlainText.in(new Renderer()));
      rows.addListSelectionListener(event -> chose(rows.getSelectedValuesList()));
      list = rows;
      control = rows;
      outer = new JScrollPane(rows);
    } else {
      JComboBox<Item> combo = new JComboBox<>(model);
      combo.setRenderer(PlainText.in(new Renderer()));
      combo.addItemListener(
          event -> {
            if (event.getItem() instanceof Item item && item.equals(model.getSelectedItem())) {
              chose(List.of(item));
            }
          });
      list = null;
      control = combo;
      outer = combo;
    }
    onEnter(this::enter);
  }

  static boolean isList(Node select) {
    return select.has("multiple") || select.number("size", 1) > 1;
  }

  private void enter() {
    if (control instanceof JComboBox<?> combo && combo.isPopupVisible()) {
      combo.getActionMap().get("enterPressed").actionPerformed(new ActionEvent(combo, 0, ""));
    } else {
      submit();
    }
  }

  private void chose(List<Item> chosen) {
    edited(
        () ->
            new ViewEvent.Chosen(
                node.id(),
                chosen.stream().filter(Item::enabled).map(item -> item.node().id()).toList()));
  }

  @Override
  public JComponent control() {
    return control;
  }

  @Override
  public JComponent outer() {
    return outer;
  }

  @Override
  void showAttributes() {
    if (list != null) {
      list.setVisibleRowCount(node.number("size", 4));
      list.setSelectionMode(
          node.has("multiple")
              ? ListSelectionModel.MULTIPLE_INTERVAL_SELECTION
              : ListSelectionModel.SINGLE_SELECTION);
    }
  }

  @Override
  void showState() {
    List<Item> now =
        node.tree()
            .filter(each -> each.is("optgroup") || each.is("option"))
            .filter(each -> each.isOn() || !each.isHidden())
            .map(SelectWidget::item)
            .toList();
    if (!now.equals(items)) {
      items = now;
      model.removeAllElements();
      model.addAll(now);
    }
    int[] chosen = IntStream.range(0, now.size()).filter(i -> now.get(i).node().isOn()).toArray();
    if (list == null) {
      model.setSelectedItem(chosen.length == 0 ? null : now.get(chosen[0]));
    } else if (!Arrays.equals(chosen, list.getSelectedIndices())) {
      list.setSelectedIndices(chosen);
    }
  }

  private static Item item(Node node) {
    return new Item(
        node,
        node.get("label").isEmpty() ? node.text() : node.get("label"),
        node.is("option") && node.lineage().limit(2).noneMatch(each -> each.has("disabled")));
  }

  private static final class Renderer extends DefaultListCellRenderer {
    private static final long serialVersionUID = 1L;

    @Override
    public Component getListCellRendererComponent(
        JList<?> list, @Nullable Object value, int index, boolean selected, boolean focused) {
      String label = Objects.toString(value, "");
      // An empty label would have no height.
      super.getListCellRendererComponent(
          list, label.isEmpty() ? " " : label, index, selected, focused);
      if (value instanceof Item item && !item.enabled()) {
        setEnabled(false);
        if (item.node().is("optgroup")) {
          setFont(getFont().deriveFont(Font.BOLD));
        }
      }
      return this;
    }
  }
}
