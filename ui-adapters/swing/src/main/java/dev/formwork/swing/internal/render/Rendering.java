package dev.formwork.swing.internal.render;

import dev.formwork.runtime.FieldError;
import dev.formwork.swing.internal.layout.Block;
import dev.formwork.swing.internal.layout.Piece;
import dev.formwork.swing.internal.layout.Table;
import dev.formwork.swing.internal.layout.Theme;
import dev.formwork.swing.internal.layout.WrappingLabel;
import dev.formwork.swing.internal.mirror.Mirror;
import dev.formwork.swing.internal.mirror.Node;
import dev.formwork.swing.internal.widget.EventSink;
import dev.formwork.swing.internal.widget.Gestures;
import dev.formwork.swing.internal.widget.RadioGroups;
import dev.formwork.swing.internal.widget.TextWidget;
import dev.formwork.swing.internal.widget.Widget;
import dev.formwork.value.Values;
import java.awt.Component;
import java.awt.ComponentOrientation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.JSeparator;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * The components for one mirror, kept in step with it.
 *
 * <p>Each node has a part, which owns its component and remembers the pieces that it last added to
 * the block around it. A change marks its node and that node's ancestors as stale. An update walks
 * down through stale nodes, and those whose inherited style has changed, and reuses all the rest.
 */
public final class Rendering {
  private final Mirror mirror;
  private final EventSink events;
  private final Locale locale;
  private final Map<Node, Part> parts = new HashMap<>();
  private final Set<Widget> behind = new LinkedHashSet<>();
  private final RadioGroups radios = new RadioGroups();
  private final Block root = new Block();

  private static final class Part {
    @Nullable Style inherited;
    List<Piece> pieces = List.of();
    @Nullable Block block;
    @Nullable WrappingLabel label;
    @Nullable Widget widget;
    String kind = "";
    boolean hearsMouse;
  }

  public Rendering(Mirror mirror, EventSink events, Locale locale) {
    this.mirror = mirror;
    this.events = events;
    this.locale = locale;
    root.setComponentOrientation(ComponentOrientation.getOrientation(locale));
    render(true);
  }

  public Block root() {
    return root;
  }

  /** Applies a patch, and brings the components up to date. */
  public void update(Function<Mirror, Mirror.Effects> patch) {
    Mirror.Effects effects = patch.apply(mirror);
    effects.removed().stream().map(parts::remove).filter(Objects::nonNull).forEach(this::discard);
    render(effects.isRewired());
    effects.focus().ifPresent(node -> focus(node.id()));
  }

  /**
   * Notes that the user has changed a control, whose state must be compared once the form knows.
   */
  public void expectAnswer(int id) {
    mirror.node(id).flatMap(this::widget).ifPresent(behind::add);
  }

  /** Those of the errors that the form does not list itself, in an {@code fw-errors}. */
  public List<FieldError> unlisted(List<FieldError> errors) {
    Summaries summaries = new Summaries(mirror.root());
    return errors.stream()
        .filter(error -> mirror.node(error.node()).filter(summaries::cover).isEmpty())
        .toList();
  }

  /** Moves the focus to a control, or to the first one inside an element. */
  public void focus(int id) {
    mirror.node(id).ifPresent(node -> focusFirst(node.tree()));
  }

  /** Moves the focus to where a user would begin. */
  public void focusStart() {
    if (!focusFirst(mirror.root().tree().filter(node -> node.has("autofocus")))) {
      focusFirst(mirror.root().tree().filter(node -> node.isControl() && !node.is("button")));
    }
  }

  private boolean focusFirst(Stream<Node> candidates) {
    Optional<JComponent> control =
        candidates
            .flatMap(node -> widget(node).stream())
            .map(Widget::control)
            .filter(each -> each.isEnabled() && SwingUtilities.isDescendingFrom(each, root))
            .findFirst();
    control.ifPresent(JComponent::requestFocusInWindow);
    // Its place is known only once what has just changed is laid out.
    control.ifPresent(each -> SwingUtilities.invokeLater(() -> Gestures.reveal(each)));
    return control.isPresent();
  }

  /** Takes over the focus, the caret and the unsent typing of an earlier version of the form. */
  public void succeed(Rendering earlier, @Nullable Component focused) {
    Map<String, Widget> heirs = widgetsByIdentity();
    earlier
        .widgetsByIdentity()
        .forEach(
            (identity, old) -> {
              Widget heir = heirs.get(identity);
              if (heir instanceof TextWidget entry && old instanceof TextWidget before) {
                entry.succeed(before);
              }
              if (heir != null && old.control().equals(focused)) {
                heir.control().requestFocusInWindow();
              }
            });
  }

  /** Lets go of all that the components hold outside themselves. */
  public void dispose() {
    parts.values().forEach(this::discard);
  }

  private Map<String, Widget> widgetsByIdentity() {
    Map<String, Integer> seen = new HashMap<>();
    Map<String, Widget> widgets = new LinkedHashMap<>();
    for (Node node : mirror.root().tree().filter(Node::isControl).toList()) {
      String model = node.get("ng-model") + node.get("data-ng-model");
      String identity = node.tag() + " " + (model.isEmpty() ? node.get("name") : model);
      int occurrence = seen.merge(identity, 1, Integer::sum);
      widget(node).ifPresent(widget -> widgets.put(identity + " " + occurrence, widget));
    }
    return widgets;
  }

  private Optional<Widget> widget(Node node) {
    return Optional.ofNullable(parts.get(node)).map(part -> part.widget);
  }

  private Optional<Block> block(Node node) {
    return Optional.ofNullable(parts.get(node)).map(part -> part.block);
  }

  private void discard(Part part) {
    if (part.widget != null) {
      behind.remove(part.widget);
      part.widget.dispose();
    }
  }

  private void render(boolean rewired) {
    if (mirror.root().takeStale()) {
      root.show(content(mirror.root(), Style.PLAIN.inside(mirror.root())));
    }
    behind.removeIf(Widget::catchUp);
    if (rewired) {
      new References(mirror.root(), this::widget, this::block).wire();
    }
  }

  private List<Piece> content(Node element, Style style) {
    List<Piece> pieces = new ArrayList<>();
    boolean broken = false;
    int number = element.number("start", 1);
    for (Node child : Boxes.shownOrder(element)) {
      broken |= child.is("br");
      if (child.is("li") && !child.isHidden()) {
        Part item = parts.computeIfAbsent(child, unused -> new Part());
        String marker = element.is("ol") ? number++ + "." : "•";
        item.inherited = marker.equals(item.kind) ? item.inherited : null;
        item.kind = marker;
      }
      for (Piece piece : pieces(child, style)) {
        pieces.add(broken ? piece.withGap(Piece.NEW_LINE) : piece);
        broken = false;
      }
    }
    return pieces;
  }

  private List<Piece> pieces(Node node, Style inherited) {
    Part part = parts.computeIfAbsent(node, unused -> new Part());
    if (node.takeStale() || !inherited.equals(part.inherited)) {
      part.inherited = inherited;
      part.pieces =
          node.isText()
              ? text(node.value(), part, inherited)
              : element(node, part, inherited.inside(node));
    }
    return part.pieces;
  }

  private static List<Piece> text(String raw, Part part, Style style) {
    String text = style.preformatted() ? raw : raw.replaceAll("\\s+", " ").strip();
    if (text.isEmpty()) {
      return List.of();
    }
    WrappingLabel label = part.label == null ? new WrappingLabel() : part.label;
    part.label = label;
    label.setText(text);
    label.setFont(style.font());
    label.setForeground((style.disabled() ? Theme.Tone.MUTED : style.tone()).color());
    boolean punctuation = ".,;:!?)%".indexOf(raw.charAt(0)) >= 0;
    return List.of(Piece.inline(label, 0, punctuation ? 0 : 4));
  }

  private List<Piece> element(Node node, Part part, Style style) {
    if (node.isHidden() || node.hasClass("fw-tooltip")) {
      return List.of();
    }
    if (node.isControl() || Boxes.isLink(node)) {
      return List.of(control(node, part, style));
    }
    if (Boxes.isTransparent(node)) {
      return content(node, style);
    }
    return switch (node.tag()) {
      case "br" -> List.of();
      case "hr" -> List.of(Piece.block(new JSeparator(), 14, 14));
      case "img" -> text(node.get("alt"), part, style);
      case "progress", "meter" -> List.of(Piece.block(gauge(node), 6, 6));
      default -> box(node, part, style);
    };
  }

  private static JProgressBar gauge(Node node) {
    double least = Values.toNumber(node.get("min"));
    double most = node.has("max") ? Values.toNumber(node.get("max")) : 1;
    JProgressBar bar = new JProgressBar(0, 1000);
    bar.setValue((int) (1000 * (Values.toNumber(node.get("value")) - least) / (most - least)));
    bar.getAccessibleContext().setAccessibleName(node.get("aria-label"));
    identify(bar, node);
    return bar;
  }

  private Piece control(Node node, Part part, Style style) {
    Widget widget = part.widget;
    if (widget == null || !part.kind.equals(Widget.kindOf(node))) {
      discard(part);
      widget = Widget.of(node, events, locale, radios);
      part.widget = widget;
      part.kind = Widget.kindOf(node);
    }
    identify(widget.control(), node);
    widget.refresh(!style.disabled(), style.outline(node));
    if (!widget.catchUp()) {
      behind.add(widget);
    }
    return widget.piece();
  }

  private List<Piece> box(Node node, Part part, Style style) {
    Block block = part.block == null ? Boxes.create(node) : part.block;
    part.block = block;
    if (!part.hearsMouse
        && (node.is("label")
            || Stream.of("click", "dblclick", "mouseenter", "mouseleave")
                .anyMatch(node::listensTo))) {
      part.hearsMouse = true;
      Gestures.reportMouse(block, node, events);
    }
    List<Piece> content = content(node, style);
    if (node.is("li") && !content.isEmpty() && content.get(0).inline()) {
      content.addAll(0, text(part.kind, part, style));
    }
    identify(block, node);
    Table.span(block, node.number("colspan", 1));
    block.align(style.alignment());
    block.show(content);
    boolean holdsPlace = node.is("td") || node.is("th");
    return block.isEmpty() && !holdsPlace ? List.of() : List.of(Boxes.place(node, block));
  }

  /** Lets an application, or its tests, find the component of an element. */
  private static void identify(JComponent component, Node node) {
    String name = node.get(node.has("name") ? "name" : "id");
    component.setName(name.isEmpty() ? null : name);
    component.putClientProperty("formwork.tag", node.tag());
    component.putClientProperty("formwork.id", node.get("id"));
    component.putClientProperty("formwork.class", node.get("class"));
  }
}
