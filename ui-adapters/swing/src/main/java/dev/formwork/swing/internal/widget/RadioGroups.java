package dev.formwork.swing.internal.widget;

import dev.formwork.swing.internal.mirror.Node;
import java.util.HashMap;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;

/** Joins the radio buttons of a form that share a name. */
public final class RadioGroups {
  private final Map<String, ButtonGroup> groups = new HashMap<>();

  static String keyOf(Node radio) {
    if (radio.has("name")) {
      return radio.form().id() + " " + radio.get("name");
    }
    return "#" + radio.id();
  }

  ButtonGroup join(String key, AbstractButton button) {
    ButtonGroup group = groups.computeIfAbsent(key, unused -> new ButtonGroup());
    group.add(button);
    return group;
  }

  void leave(String key, AbstractButton button) {
    ButtonGroup group = groups.get(key);
    if (group != null) {
      group.remove(button);
      if (group.getButtonCount() == 0) {
        groups.remove(key);
      }
    }
  }
}
