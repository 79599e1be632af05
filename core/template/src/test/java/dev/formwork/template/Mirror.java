package dev.formwork.template;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewNode;
import dev.formwork.view.ViewText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** A copy of a view that is kept up to date from its changes alone, as an adapter's is. */
final class Mirror {
  private static final class Copy {
    final int id;
    final Map<String, Object> state = new TreeMap<>();
    final List<Copy> children = new ArrayList<>();
    Copy parent;

    Copy(int id) {
      this.id = id;
    }

    @Override
    public String toString() {
      return id + state.toString() + children;
    }
  }

  private final Map<Integer, Copy> byId = new HashMap<>();
  private final Copy root;

  Mirror(ViewElement top) {
    root = copy(top);
  }

  void apply(List<ViewChange> batch) {
    for (ViewChange change : batch) {
      if (change instanceof ViewChange.Inserted inserted) {
        place(copy(inserted.subtree()), inserted.parent(), inserted.after());
      } else {
        assertThat(byId).containsKey(change.node());
        update(byId.get(change.node()), change);
      }
    }
  }

  private void update(Copy copy, ViewChange change) {
    if (change instanceof ViewChange.Removed) {
      copy.parent.children.remove(copy);
      forget(copy);
    } else if (change instanceof ViewChange.Moved moved) {
      copy.parent.children.remove(copy);
      place(copy, moved.parent(), moved.after());
    } else if (change instanceof ViewChange.TextChanged text) {
      copy.state.put("text", text.text());
    } else if (change instanceof ViewChange.AttributeChanged attribute) {
      copy.state.compute("@" + attribute.name(), (name, old) -> attribute.value().orElse(null));
    } else if (change instanceof ViewChange.ValueChanged field) {
      copy.state.put("value", field.value());
    } else if (change instanceof ViewChange.CheckedChanged box) {
      copy.state.put("checked", box.checked());
    } else if (change instanceof ViewChange.SelectedChanged option) {
      copy.state.put("selected", option.selected());
    } else if (change instanceof ViewChange.EventsChanged element) {
      copy.state.put("events", element.events());
    }
  }

  private Copy copy(ViewNode node) {
    Copy copy = new Copy(node.id());
    assertThat(byId.put(node.id(), copy)).as("a node with the same id").isNull();
    if (node instanceof ViewText text) {
      copy.state.put("text", text.text());
    } else if (node instanceof ViewElement element) {
      element.attributes().forEach((name, value) -> copy.state.put("@" + name, value));
      copy.state.put("value", element.value());
      copy.state.put("checked", element.isChecked());
      copy.state.put("selected", element.isSelected());
      copy.state.put("events", element.events());
      element.children().forEach(child -> copy.children.add(copy(child)));
      copy.children.forEach(child -> child.parent = copy);
    }
    return copy;
  }

  private void place(Copy copy, int parent, OptionalInt after) {
    copy.parent = byId.get(parent);
    int before = after.isEmpty() ? -1 : copy.parent.children.indexOf(byId.get(after.getAsInt()));
    assertThat(before >= 0).as("the sibling is in place").isEqualTo(after.isPresent());
    copy.parent.children.add(before + 1, copy);
  }

  private void forget(Copy copy) {
    byId.remove(copy.id);
    copy.children.forEach(this::forget);
  }

  @Override
  public String toString() {
    return root.toString();
  }
}
