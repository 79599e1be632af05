package dev.formwork.template.internal.widget;

import dev.formwork.template.internal.dom.Element;
import dev.formwork.value.ModelFunction;
import dev.formwork.value.ModelObject;
import dev.formwork.value.Undefined;

/**
 * One line of a summary.
 *
 * @param subject the field, or the form, that it speaks of
 * @param target the control to put the focus in
 * @param rule the rule's key; empty if the line stands for a whole sub-form
 * @param count how many violations it stands for
 */
record Entry(
    Element subject,
    Element target,
    String name,
    String label,
    String rule,
    String message,
    boolean warning,
    int count) {

  /** What stays the same while an entry's text changes. */
  record Key(Element subject, String rule) {}

  Key key() {
    return new Key(subject, rule);
  }

  /** Shows the entry to expressions. */
  void writeTo(ModelObject object) {
    object.put("name", name);
    object.put("label", label);
    object.put("rule", rule);
    object.put("message", message);
    object.put("warning", warning);
    object.put("count", (double) count);
    object.put(
        "focus",
        (ModelFunction)
            (self, arguments) -> {
              target.requestFocus();
              return Undefined.VALUE;
            });
  }
}
