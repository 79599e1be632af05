package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Selector;

/**
 * A copy of a view in which CSS selectors can be looked up. jsoup knows nothing of a control's
 * state, so the copy holds that as attributes and the pseudo-classes are rewritten. It also ignores
 * case where a browser does not, so both sides spell capitals with other characters.
 */
final class Mirror {
  private static final Pattern STATE = Pattern.compile(":(checked|disabled|enabled)\\b");
  private static final Pattern CASED_PART =
      Pattern.compile(
          "(\\[\\s*+([\\w:-]++)\\s*+[~|^$*]?=|#)((?<==)(?:\"[^\"]*+\"|'[^']*+'|[^\\]]*+)|[\\w-]++)");
  private static final Set<String> CASELESS_ATTRIBUTES = Set.of("class", "type", "method", "lang");
  private static final char FULL_WIDTH_A = '\uFF41';
  private static final Set<String> CONTROLS =
      Set.of("input", "select", "textarea", "button", "option", "optgroup", "fieldset");

  private final IdentityHashMap<Element, ViewElement> originals = new IdentityHashMap<>();
  private final Map<Integer, Node> copies = new HashMap<>();
  private final Element top;

  Mirror(ViewElement root) {
    top = copy(root);
  }

  /** Returns a copy that keeps up with the view, which spares a large one being copied again. */
  static Mirror following(View view) {
    Mirror mirror = new Mirror(view.root());
    view.subscribe(changes -> changes.forEach(mirror::patch));
    return mirror;
  }

  /** The elements inside the root that match, in document order. */
  List<ViewElement> select(String selector) {
    try {
      String cased = CASED_PART.matcher(selector).replaceAll(Mirror::respellPart);
      return top.select(STATE.matcher(cased).replaceAll("[fw-state-$1]")).stream()
          .filter(match -> !match.equals(top))
          .map(originals::get)
          .toList();
    } catch (Selector.SelectorParseException | IllegalArgumentException e) {
      throw new UnplayableException("\"" + selector + "\" is no CSS selector: " + e.getMessage());
    }
  }

  private static String respellPart(MatchResult part) {
    String attribute = Objects.requireNonNullElse(part.group(2), "");
    return Matcher.quoteReplacement(part.group(1) + respell(attribute, part.group(3)));
  }

  private static String respell(String attribute, String value) {
    if (CASELESS_ATTRIBUTES.contains(attribute.toLowerCase(Locale.ROOT))) {
      return value;
    }
    StringBuilder spelled = new StringBuilder(value.length());
    value
        .chars()
        .forEach(c -> spelled.append((char) (c >= 'A' && c <= 'Z' ? c - 'A' + FULL_WIDTH_A : c)));
    return spelled.toString();
  }

  private void patch(ViewChange change) {
    if (change instanceof ViewChange.Inserted inserted) {
      place(copyNode(inserted.subtree()), inserted.parent(), inserted.after());
    } else if (change instanceof ViewChange.Moved moved) {
      place(copyOf(moved.node()), moved.parent(), moved.after());
    } else if (change instanceof ViewChange.Removed removed) {
      copyOf(removed.node()).remove();
    } else if (change instanceof ViewChange.TextChanged text) {
      ((TextNode) copyOf(text.node())).text(text.text());
    } else if (change instanceof ViewChange.AttributeChanged attribute) {
      copyState((Element) copyOf(attribute.node()));
    } else if (change instanceof ViewChange.CheckedChanged checked) {
      copyState((Element) copyOf(checked.node()));
    } else if (change instanceof ViewChange.SelectedChanged selected) {
      copyState((Element) copyOf(selected.node()));
    }
  }

  private void place(Node node, int parent, OptionalInt after) {
    node.remove();
    if (after.isPresent()) {
      copyOf(after.getAsInt()).after(node);
    } else {
      ((Element) copyOf(parent)).prependChild(node);
    }
  }

  private Node copyOf(int id) {
    return Objects.requireNonNull(copies.get(id));
  }

  private Node copyNode(ViewNode original) {
    if (original instanceof ViewText text) {
      TextNode copy = new TextNode(text.text());
      copies.put(text.id(), copy);
      return copy;
    }
    return copy((ViewElement) original);
  }

  private Element copy(ViewElement original) {
    Element copy = new Element(original.tag());
    originals.put(copy, original);
    copies.put(original.id(), copy);
    copyState(copy);
    original.children().forEach(child -> copy.appendChild(copyNode(child)));
    return copy;
  }

  private void copyState(Element copy) {
    ViewElement original = Objects.requireNonNull(originals.get(copy));
    copy.clearAttributes();
    original.attributes().forEach((name, value) -> copy.attr(name, respell(name, value)));
    copy.attr("fw-state-checked", original.isChecked() || original.isSelected());
    if (CONTROLS.contains(original.tag())) {
      copy.attr(copy.hasAttr("disabled") ? "fw-state-disabled" : "fw-state-enabled", true);
    }
  }
}
