package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewChange;
import java.util.Optional;

/** One side of a node that can change by itself. */
sealed interface Aspect {
  /** Returns the change that brings a subscriber's copy of this side up to date. */
  ViewChange current(Node node);

  /** The sides that need no name. */
  enum Simple implements Aspect {
    TEXT,
    VALUE,
    CHECKED,
    SELECTED,
    EVENTS;

    @Override
    public ViewChange current(Node node) {
      int id = node.id();
      return switch (this) {
        case TEXT -> new ViewChange.TextChanged(id, ((Text) node).text());
        case VALUE -> new ViewChange.ValueChanged(id, ((Element) node).value(), false);
        case CHECKED -> new ViewChange.CheckedChanged(id, ((Element) node).isChecked());
        case SELECTED -> new ViewChange.SelectedChanged(id, ((Element) node).isSelected());
        case EVENTS -> new ViewChange.EventsChanged(id, ((Element) node).events());
      };
    }
  }

  /** An attribute of an element. */
  record Attribute(String name) implements Aspect {
    @Override
    public ViewChange current(Node node) {
      Optional<String> value = ((Element) node).attribute(name);
      return new ViewChange.AttributeChanged(node.id(), name, value);
    }
  }
}
