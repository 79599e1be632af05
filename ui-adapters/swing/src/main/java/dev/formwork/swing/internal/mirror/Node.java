package dev.formwork.swing.internal.mirror;

import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A copy of a view node. It is made on the form's queue, and from then on belongs to the EDT. */
public final class Node {
  final int id;
  final String tag;
  final Map<String, String> attributes;
  final List<Node> children = new ArrayList<>();
  @Nullable Node parent;
  Set<String> events = Set.of();

  /** A text node's text, or a field's. */
  String value;

  /** Whether a check box or radio button is checked, or an option chosen. */
  boolean on;

  boolean rewritten;
  private boolean stale = true;

  Node(ViewNode live) {
    id = live.id();
    if (live instanceof ViewElement element) {
      tag = element.tag();
      attributes = new HashMap<>(element.attributes());
      events = Set.copyOf(element.events());
      value = element.value();
      on = is("option") ? element.isSelected() : element.isChecked();
      for (ViewNode child : element.children()) {
        Node copy = new Node(child);
        copy.parent = this;
        children.add(copy);
      }
    } else {
      tag = "#text";
      attributes = Map.of();
      value = ((ViewText) live).text();
    }
  }

  public int id() {
    return id;
  }

  public String tag() {
    return tag;
  }

  public boolean is(String name) {
    return tag.equals(name);
  }

  public boolean isText() {
    return is("#text");
  }

  public String value() {
    return value;
  }

  public boolean isOn() {
    return on;
  }

  public List<Node> children() {
    return Collections.unmodifiableList(children);
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** An attribute's value, which is empty if there is none. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** An attribute that holds a whole number. */
  public int number(String attribute, int otherwise) {
    String text = get(attribute).strip();
    return text.matches("-?[0-9]{1,9}") ? Integer.parseInt(text) : otherwise;
  }

  public String type() {
    return get("type").toLowerCase(Locale.ROOT);
  }

  /** The words of an attribute that is a list, such as {@code class}. */
  public List<String> words(String attribute) {
    String text = get(attribute).strip();
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
  }

  public boolean hasClass(String name) {
    return get("class").contains(name) && words("class").contains(name);
  }

  public boolean listensTo(String event) {
    return events.contains(event);
  }

  public boolean isControl() {
    return is("input") || is("select") || is("textarea") || is("button");
  }

  /** Whether this element, and so all that it holds, is kept out of sight. */
  public boolean isHidden() {
    return has("hidden")
        || hasClass("ng-hide")
        || (is("input") && type().equals("hidden"))
        || (is("dialog") && !has("open"))
        || get("style").replace(" ", "").contains("display:none")
        || switch (tag) {
          case "script", "style", "template", "datalist", "title", "meta", "link", "svg" -> true;
          default -> false;
        };
  }

  /** This node and all inside it, in document order. */
  public Stream<Node> tree() {
    List<Node> all = new ArrayList<>();
    collect(all);
    return all.stream();
  }

  private void collect(List<Node> all) {
    all.add(this);
    children.forEach(child -> child.collect(all));
  }

  /** This node and those around it, from the inside out. */
  public Stream<Node> lineage() {
    return Stream.iterate(this, Objects::nonNull, node -> node.parent);
  }

  /** The form that this node is in, or else the root. */
  public Node form() {
    return is("form") || parent == null ? this : parent.form();
  }

  /** What a reader sees of the text inside, on one line and without that of controls. */
  public String text() {
    return rawText().replaceAll("\\s+", " ").strip();
  }

  private String rawText() {
    if (isText()) {
      return value;
    }
    return children.stream()
        .filter(child -> !child.isHidden() && !child.isControl())
        .map(child -> child.is("p") ? child.rawText() + " " : child.rawText())
        .collect(Collectors.joining());
  }

  /** Says, once, that the form itself has put text into this field. */
  public boolean takeRewritten() {
    boolean was = rewritten;
    rewritten = false;
    return was;
  }

  /** Says, once, that this node or one inside it has changed. */
  public boolean takeStale() {
    boolean was = stale;
    stale = false;
    return was;
  }

  void markStale() {
    lineage().forEach(node -> node.stale = true);
  }
}
