package dev.formwork.testkit.internal.play;

import dev.formwork.testkit.internal.script.UnplayableException;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/**
 * A copy of a view, as it is now, in which CSS selectors can be looked up. jsoup knows nothing of a
 * control's state, so the copy holds that as attributes and the pseudo-classes are rewritten. It
 * also ignores case where a browser does not, so both sides spell capitals with other characters.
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
  private final Element top;

  Mirror(ViewElement root) {
    top = copy(root);
    originals.remove(top);
  }

  /** The elements inside the root that match, in document order. */
  List<ViewElement> select(String selector) {
    try {
      String cased = CASED_PART.matcher(selector).replaceAll(Mirror::respellPart);
      return top.select(STATE.matcher(cased).replaceAll("[fw-state-$1]")).stream()
          .map(originals::get)
          .filter(Objects::nonNull)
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

  private Element copy(ViewElement original) {
    Element copy = new Element(original.tag());
    originals.put(copy, original);
    original.attributes().forEach((name, value) -> copy.attr(name, respell(name, value)));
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
