package dev.formwork.swing.internal.render;

import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.Table;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.mirror.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The stylesheet, so to speak: which elements are blocks, and their margins and borders. */
final class Boxes {
  /** Elements with no component of their own, whose content joins that of their parent. */
  private static final Set<String> TRANSPARENT =
      Set.of(
          """
          a abbr b bdi bdo cite code data del em font i ins kbd mark output q s samp small span
          strong sub sup time u var thead tbody tfoot ng-pluralize translate
          """
              .split("\\s+"));

  private Boxes() {}

  static boolean isTransparent(Node element) {
    return TRANSPARENT.contains(element.tag()) && !element.hasClass("fw-counter");
  }

  /** Whether this is a link or a clickable piece of text, which the keyboard must reach too. */
  static boolean isLink(Node element) {
    return isTransparent(element)
        && element.listensTo("click")
        && element.tree().noneMatch(each -> each.isControl() || each.is("tr"));
  }

  /** Whether this label holds a check box or radio button, or directly follows its own. */
  static boolean captionsToggle(Node label) {
    return label.tree().anyMatch(Boxes::isToggle) || followsToggle(label);
  }

  /** An element's children as shown: an {@code fw-field}'s check box comes before its label. */
  static List<Node> shownOrder(Node element) {
    if (!element.hasClass("fw-field")) {
      return element.children();
    }
    List<Node> order = new ArrayList<>(element.children());
    List<Node> controls = element.tree().filter(Node::isControl).toList();
    if (controls.size() == 1 && isToggle(controls.get(0)) && order.remove(controls.get(0))) {
      order.add(0, controls.get(0));
    }
    return order;
  }

  private static boolean followsToggle(Node label) {
    Optional<Node> parent = label.lineage().skip(1).findFirst();
    Node previous = null;
    for (Node sibling : parent.map(Boxes::shownOrder).orElse(List.of())) {
      if (sibling.equals(label)) {
        break;
      }
      previous = sibling.isText() ? previous : sibling;
    }
    return previous != null && isToggle(previous) && previous.get("id").equals(label.get("for"));
  }

  private static boolean isToggle(Node node) {
    return node.is("input") && (node.type().equals("checkbox") || node.type().equals("radio"));
  }

  static Block create(Node element) {
    Block block =
        switch (element.tag()) {
          case "table" -> new Table();
          case "tr" -> new Table.Row();
          default -> new Block();
        };
    switch (element.tag()) {
      case "fieldset", "dialog" -> block.setBorder(Theme.card(Theme.rule()));
      case "td", "th" -> block.setBorder(Theme.padding(6, 6));
      case "ul", "ol", "dd", "blockquote" -> block.setBorder(Theme.padding(0, 8));
      case "fw-errors" -> block.setBorder(Theme.card(Theme.Tone.ERROR.color()));
      default -> {}
    }
    return block;
  }

  static Piece place(Node element, Block block) {
    if (element.hasClass("fw-error") || element.hasClass("fw-warning")) {
      return Piece.block(block, 2, 2);
    }
    if (element.hasClass("fw-hint") || element.hasClass("fw-counter")) {
      return Piece.block(block, 4, 4);
    }
    return switch (element.tag()) {
      case "h1" -> Piece.block(block, 24, 8);
      case "h2", "h3", "h4", "h5", "h6" -> Piece.block(block, 22, 8);
      case "fieldset", "table", "fw-errors", "section", "form" -> Piece.block(block, 18, 18);
      case "fw-field" -> Piece.block(block, 14, 14);
      case "p" -> element.hasClass("error") ? Piece.block(block, 4, 4) : Piece.block(block, 8, 8);
      case "ul", "ol", "dl", "pre", "legend", "caption" -> Piece.block(block, 8, 8);
      case "tr", "td", "th" -> Piece.block(block, 0, 0);
      case "label" -> {
        if (followsToggle(element)) {
          yield Piece.inline(block, 6, 4);
        }
        yield captionsToggle(element) ? Piece.block(block, 8, 4) : Piece.block(block, 16, 4);
      }
      // A plain container passes on the margins of what it holds.
      default ->
          Piece.block(block, Math.max(2, block.marginAbove()), Math.max(2, block.marginBelow()));
    };
  }
}
