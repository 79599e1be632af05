package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import org.jspecify.annotations.Nullable;

/** Questions about what kind of control an element is, and whether it can be used. */
public final class Controls {
  private Controls() {}

  /** The type that an input has now. */
  public static InputType typeOf(Element input) {
    return InputType.of(input.getAttribute("type"));
  }

  static boolean isInput(Element element, InputType type) {
    return element.is("input") && typeOf(element) == type;
  }

  static boolean isTextField(Element element) {
    return element.is("input") || element.is("textarea");
  }

  static boolean isControl(Element element) {
    return isTextField(element) || element.is("select") || element.is("button");
  }

  /** Whether a control is disabled, itself or by a fieldset whose first legend it is not in. */
  static boolean isDisabled(Element control) {
    if (control.hasAttribute("disabled")) {
      return true;
    }
    Element inner = control;
    for (Element outer = inner.parentElement(); outer != null; outer = outer.parentElement()) {
      if (outer.is("fieldset") && outer.hasAttribute("disabled") && inner != firstLegend(outer)) {
        return true;
      }
      inner = outer;
    }
    return false;
  }

  private static @Nullable Element firstLegend(Element fieldset) {
    for (Node child = fieldset.firstChild(); child != null; child = child.nextSibling()) {
      if (child instanceof Element element && element.is("legend")) {
        return element;
      }
    }
    return null;
  }
}
