package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * A copy of a view, as it is now, in which CSS selectors can be looked up. jsoup knows nothing of a
 * control's state, so the copy holds that as attributes and the pseudo-classes are rewritten.
 */
final class Mirror {
  private static final Pattern STATE = Pattern.compile(":(checked|disabled|enabled)\\b");
  private static final Set<String> CONTROLS =
      Set.of("input", "select", "textarea", "button", "option", "optgroup", "fieldset");

  private final IdentityHashMap<Element, ViewElement> originals = new IdentityHashMap<>();
  private final Element top;

  Mirror(ViewElement root) {
    top = copy(root);
    originals.remove(top);
  }

  /** The elements inside the root that match, in document order. */
  List<ViewElement> select(String selector) {
    try {
      return top.select(STATE.matcher(selector).replaceAll("[fw-state-$1]")).stream()
          .map(originals::get)
          .filter(Objects::nonNull)
          .toList();
    } catch (Selector.SelectorParseException | IllegalArgumentException e) {
      throw new UnplayableException("\"" + selector + "\" is no CSS selector: " + e.getMessage());
    }
  }

  private Element copy(ViewElement original) {
    Element copy = new Element(original.tag());
    originals.put(copy, original);
    original.attributes().forEach(copy::attr);
    copy.attr("fw-state-checked", original.isChecked() || original.isSelected());
    if (CONTROLS.contains(original.tag())) {
      copy.attr(copy.hasAttr("disabled") ? "fw-state-disabled" : "fw-state-enabled", true);
    }
    for (ViewNode child : original.children()) {
      if (child instanceof ViewElement element) {
        copy.appendChild(copy(element));
      } else if (child instanceof ViewText text) {
        copy.appendText(text.text());
      }
    }
    return copy;
  }
}
