package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.WhiteSpace;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.value.Values;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which options of a {@code select} are chosen. A drop-down list falls back on its first usable
 * option whenever its chosen one leaves; a list box may have none chosen, and a multiple one many.
 */
public final class Selection {
  private static final String KEY = "$selection";

  private final Element select;

  /** The one chosen option; it has no meaning while the list is multiple. */
  private @Nullable Element current;

  private Selection(Element select) {
    this.select = select;
  }

  /** The selection of a {@code select}. */
  public static Selection of(Element select) {
    if (select.controller(KEY) instanceof Selection known) {
      return known;
    }
    Selection selection = new Selection(select);
    select.setController(KEY, selection);
    return selection;
  }

  /** The value of an option: its attribute, or else its text. */
  public static String valueOf(Element option) {
    String value = option.getAttribute("value");
    return value != null ? value : WhiteSpace.collapse(option.textContent());
  }

  /** The selection that an option with this parent takes part in. */
  static @Nullable Selection around(@Nullable Element parent) {
    Element list = parent != null && parent.is("optgroup") ? parent.parentElement() : parent;
    return list != null && list.is("select") ? of(list) : null;
  }

  /** All the options, in order. */
  public List<Element> options() {
    return optionsIn(select).toList();
  }

  /** The chosen option of a list that is not multiple. */
  public @Nullable Element current() {
    return current;
  }

  /** Chooses this option alone, or with null none at all. */
  public void only(@Nullable Element option) {
    if (current != null && current != option) {
      current.setSelected(false);
    }
    current = option;
    if (option != null) {
      option.setSelected(true);
    }
  }

  /** Assigns an option's {@code selected} property. */
  public void set(Element option, boolean selected) {
    if (isMultiple()) {
      option.setSelected(selected);
    } else if (selected) {
      only(option);
    } else if (option == current) {
      only(fallback());
    }
  }

  /**
   * Applies a user's choice, and says whether it could. It cannot if an id is not of one of this
   * list's options, as when they were replaced while the choice was on its way.
   */
  boolean choose(List<Integer> ids) {
    Set<Integer> wanted = new HashSet<>(ids);
    List<Element> chosen = optionsIn(select).filter(each -> wanted.contains(each.id())).toList();
    if (chosen.size() < wanted.size()) {
      return false;
    }
    if (isMultiple()) {
      options().forEach(option -> option.setSelected(wanted.contains(option.id())));
    } else {
      only(chosen.isEmpty() ? null : chosen.get(0));
    }
    return true;
  }

  /** Chooses the first option with this value, or else none, as assigning {@code value} does. */
  void setValue(String value) {
    List<Element> options = options();
    options.forEach(option -> option.setSelected(false));
    only(options.stream().filter(option -> valueOf(option).equals(value)).findFirst().orElse(null));
  }

  /** Chooses the options that have the {@code selected} attribute. */
  void reset() {
    options().forEach(option -> option.setSelected(option.hasAttribute("selected")));
    settle();
  }

  /** Lets the last chosen option win, unless the list is multiple. */
  void settle() {
    current = null;
    if (!isMultiple()) {
      inserted(select);
    }
  }

  void inserted(Element subtree) {
    if (!isMultiple()) {
      optionsIn(subtree).filter(Element::isSelected).toList().forEach(this::only);
      if (current == null) {
        only(fallback());
      }
    }
  }

  void removed() {
    if (!isMultiple() && (current == null || around(current.parentElement()) != this)) {
      current = null;
      only(fallback());
    }
  }

  private boolean isMultiple() {
    return select.hasAttribute("multiple");
  }

  private @Nullable Element fallback() {
    if (Values.parseInt(select.getAttribute("size")) > 1) {
      return null;
    }
    return optionsIn(select).filter(Selection::isUsable).findFirst().orElse(null);
  }

  private static boolean isUsable(Element option) {
    Element group = option.parentElement();
    return !option.hasAttribute("disabled")
        && !(group != null && group.is("optgroup") && group.hasAttribute("disabled"));
  }

  private static Stream<Element> optionsIn(Element element) {
    return element.is("option")
        ? Stream.of(element)
        : element.elements().filter(inner -> inner.is("option"));
  }
}
