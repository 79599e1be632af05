package dev.formwork.template.internal.control.browser;

import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps at most one radio button on among those of one name in one form. It remembers only the one
 * that is on, so picking a button never searches for the others.
 */
final class RadioGroups {
  private static final String WATCHED = "$radioGroup";

  private record Group(@Nullable Element form, String name) {}

  private final Associations associations;
  private final Map<Group, Element> picked = new HashMap<>();
  private final Map<Element, Group> groupOfPicked = new HashMap<>();

  /** Buttons that were on before they were in the tree, and so before they had a form. */
  private final List<Element> newcomers = new ArrayList<>();

  RadioGroups(Associations associations) {
    this.associations = associations;
  }

  /** Switches a check box or radio button. */
  void setChecked(Element input, boolean checked) {
    input.setChecked(checked);
    regroup(input);
  }

  /** The button that is on in this one's group. */
  @Nullable Element pickedBeside(Element radio) {
    Group group = groupOf(radio);
    return group == null ? null : picked.get(group);
  }

  /** Files an input under the group that it is in now, and switches off the one it replaces. */
  void regroup(Element input) {
    forget(input);
    Group group = input.isChecked() ? groupOf(input) : null;
    if (group == null) {
      return;
    }
    if (!input.isConnected()) {
      newcomers.add(input);
      return;
    }
    Element replaced = picked.put(group, input);
    if (replaced != null) {
      groupOfPicked.remove(replaced);
      replaced.setChecked(false);
    }
    groupOfPicked.put(input, group);
    if (input.controller(WATCHED) == null) {
      input.setController(WATCHED, true);
      input.onDestroy(() -> forget(input));
    }
  }

  /** Files the buttons that have just come into the tree. */
  void groupNewcomers() {
    if (!newcomers.isEmpty()) {
      List<Element> waiting = List.copyOf(newcomers);
      newcomers.clear();
      waiting.stream().filter(Element::isConnected).forEach(this::regroup);
    }
  }

  private void forget(Element input) {
    Group group = groupOfPicked.remove(input);
    if (group != null) {
      picked.remove(group);
    }
  }

  private @Nullable Group groupOf(Element input) {
    String name = input.getAttribute("name");
    return name == null || name.isEmpty() || !Controls.isInput(input, InputType.RADIO)
        ? null
        : new Group(associations.formOf(input), name);
  }
}
