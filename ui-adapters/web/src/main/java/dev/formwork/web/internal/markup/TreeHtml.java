package dev.formwork.web.internal.markup;

import dev.formwork.runtime.FormView;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.Map;
import java.util.Set;

/** Writes a view tree as HTML, so that a form can be read and typed into before any script runs. */
public final class TreeHtml {
  private static final Set<String> VOID_TAGS =
      Set.of("area", "br", "col", "hr", "img", "input", "link", "param", "source", "track", "wbr");

  private final StringBuilder out = new StringBuilder();
  private final String nonce;

  private TreeHtml(String nonce) {
    this.nonce = nonce;
  }

  /**
   * Renders what an element holds.
   *
   * @param nonce is given to style elements
   */
  public static String contentOf(ViewElement element, String nonce) {
    var html = new TreeHtml(nonce);
    html.content(element);
    return html.out.toString();
  }

  /** Names the state of a form that a page was rendered from. */
  public static String stampOf(FormView view, String instanceId) {
    return instanceId + "." + view.revision() + "." + view.batches();
  }

  /**
   * Whether an element's HTML gives it just its own attributes, apart from the text of a field.
   *
   * @see #attributes
   */
  public static boolean isFaithfulTo(ViewElement element) {
    return element.attribute("style").isEmpty()
        && element.attribute("value").isEmpty()
        && !(Markup.state(element).orElse(null) instanceof Boolean);
  }

  private void content(ViewElement parent) {
    for (ViewNode child : Markup.children(parent)) {
      if (child instanceof ViewElement element) {
        element(element);
      } else if (child instanceof ViewText text) {
        // Entities mean nothing in a style sheet, which has an escape of its own.
        out.append(
            parent.tag().equals("style")
                ? text.text().replace("<", "\\3c ")
                : Html.escape(text.text()));
      }
    }
  }

  private void element(ViewElement element) {
    String tag = Markup.tag(element);
    out.append('<').append(tag);
    attributes(element)
        .forEach(
            (name, value) ->
                out.append(' ').append(name).append("=\"").append(Html.escape(value)).append('"'));
    out.append('>');
    if (tag.equals("textarea")) {
      // A parser drops the first newline, which must not be the user's.
      out.append('\n').append(Html.escape(element.value()));
    }
    if (!VOID_TAGS.contains(tag)) {
      content(element);
      out.append("</").append(tag).append('>');
    }
  }

  private Map<String, String> attributes(ViewElement element) {
    Map<String, String> attributes = Markup.attributes(element);
    // The content security policy refuses this attribute in markup. The client applies it.
    attributes.remove("style");
    if (element.tag().equals("style")) {
      attributes.put("nonce", nonce);
    }
    Object state = Markup.state(element).orElse(null);
    if (state instanceof Boolean on) {
      attributes.compute(
          element.tag().equals("option") ? "selected" : "checked", (name, old) -> on ? "" : null);
    } else if (state instanceof String text && element.tag().equals("input")) {
      boolean secret = element.attribute("type").filter("password"::equalsIgnoreCase).isPresent();
      attributes.put("value", secret ? "" : text);
    }
    attributes.put(Markup.ID, Integer.toString(element.id()));
    return attributes;
  }
}
