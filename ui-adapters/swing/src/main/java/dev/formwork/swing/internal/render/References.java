package dev.formwork.swing.internal.render;

import dev.formwork.message.Messages;
import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.PlainText;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.swing.internal.widget.TextWidget;
import dev.formwork.swing.internal.widget.Widget;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** Follows what elements say about each other: labels, descriptions, tool tips and datalists. */
final class References {
  private static final String TARGET = "formwork.labelFor";

  private final List<Node> elements;
  private final Function<Node, Optional<Widget>> widgets;
  private final Function<Node, Optional<Block>> blocks;
  private final Map<String, Node> byId = new HashMap<>();
  private final Map<Node, String> labels = new HashMap<>();

  References(
      Node root, Function<Node, Optional<Widget>> widgets, Function<Node, Optional<Block>> blocks) {
    this.elements = root.tree().filter(node -> !node.isText()).toList();
    this.widgets = widgets;
    this.blocks = blocks;
  }

  void wire() {
    elements.stream().filter(n -> n.has("id")).forEach(n -> byId.putIfAbsent(n.get("id"), n));
    for (Node element : elements) {
      if (element.is("label")) {
        label(element);
      } else if (element.is("legend") || element.is("caption")) {
        element
            .lineage()
            .skip(1)
            .findFirst()
            .flatMap(blocks)
            .ifPresent(group -> group.getAccessibleContext().setAccessibleName(element.text()));
      }
    }
    elements.forEach(node -> widgets.apply(node).ifPresent(widget -> describe(node, widget)));
  }

  private void label(Node label) {
    Optional<Node> control =
        label.has("for")
            ? Optional.ofNullable(byId.get(label.get("for")))
            : label.tree().filter(Node::isControl).findFirst();
    control.ifPresent(node -> labels.putIfAbsent(node, label.text()));
    control
        .flatMap(widgets)
        .ifPresent(widget -> blocks.apply(label).ifPresent(b -> connect(b, widget.control())));
  }

  private static void connect(Block label, JComponent control) {
    if (label.getClientProperty(TARGET) == null) {
      label.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
              ((JComponent) label.getClientProperty(TARGET)).requestFocusInWindow();
            }
          });
    }
    label.putClientProperty(TARGET, control);
    Stream.of(label.getComponents())
        .filter(JLabel.class::isInstance)
        .findFirst()
        .ifPresent(text -> ((JLabel) text).setLabelFor(control));
  }

  private void describe(Node node, Widget widget) {
    AccessibleContext accessible = widget.control().getAccessibleContext();
    accessible.setAccessibleName(
        Stream.of(
                textOf(named(node, "aria-labelledby")),
                node.get("aria-label"),
                labels.getOrDefault(node, ""),
                widget.control() instanceof JButton button ? button.getText() : "",
                node.get("title"),
                node.get("placeholder"),
                Messages.labelOf(node.get("name")))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse(null));
    accessible.setAccessibleDescription(textOf(named(node, "aria-describedby")));
    String tip =
        textOf(
            node.lineage()
                .filter(around -> around.hasClass("fw-field"))
                .limit(1)
                .flatMap(Node::tree)
                .filter(inside -> inside.hasClass("fw-tooltip")));
    PlainText.tip(widget.control(), tip.isEmpty() ? node.get("title") : tip);
    if (widget instanceof TextWidget entry) {
      entry.suggest(named(node, "list").flatMap(Node::tree).filter(n -> n.is("option")).toList());
    }
  }

  private Stream<Node> named(Node node, String attribute) {
    return node.words(attribute).stream().map(byId::get).filter(Objects::nonNull);
  }

  private static String textOf(Stream<Node> nodes) {
    return nodes.map(Node::text).collect(Collectors.joining(" ")).strip();
  }
}
