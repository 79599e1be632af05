package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewEvent;

/**
 * What a browser does by itself with form controls, with or without {@code ng-model}. The tree only
 * stores their state, and tells this object about whatever may bear on it.
 */
public interface ControlBehaviour {
  /**
   * Does what a browser does when a user types, clicks, checks, chooses, submits or resets: changes
   * the state, {@linkplain Element#fire fires} the DOM events and runs the default action.
   */
  void perform(Element target, ViewEvent event);

  /** An element has been copied from the template with all its children, and is not yet linked. */
  default void created(Element element) {}

  /** An attribute has been set or removed. */
  default void attributeChanged(Element element, String name) {}

  /** A node has been put into an element that was already complete. */
  default void inserted(Element parent, Node child) {}

  /** A node has been taken out of an element. */
  default void removed(Element parent, Node child) {}

  /** One of an element's own text nodes has changed. */
  default void textChanged(Element parent) {}

  /** A directive assigns the {@code checked} property. */
  default void setChecked(Element input, boolean checked) {
    input.setChecked(checked);
  }

  /** A directive assigns the {@code selected} property. */
  default void setSelected(Element option, boolean selected) {
    option.setSelected(selected);
  }

  /** A directive assigns the {@code value} property. */
  default void setValue(Element field, String value) {
    field.setValue(value);
  }
}
