package dev.formwork.template.internal.link;

import java.util.Set;

/** The attributes of controls that count by being there, whatever their text. */
public final class BooleanAttributes {
  private static final Set<String> NAMES =
      Set.of("multiple", "selected", "checked", "disabled", "readonly", "required", "open");
  private static final Set<String> CONTROLS =
      Set.of("input", "select", "option", "textarea", "button", "form", "details");

  private BooleanAttributes() {}

  /** Says whether this is such an attribute on a control. */
  public static boolean includes(String name) {
    return NAMES.contains(name);
  }

  /** Says whether this is such an attribute on an element with this tag. */
  public static boolean includes(String tag, String name) {
    return NAMES.contains(name) && CONTROLS.contains(tag);
  }
}
