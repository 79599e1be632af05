package dev.formwork.template.internal.dom;

import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the net changes of a tree between one batch and the next, at a cost that depends only
 * on what was touched.
 *
 * <p>A node is <em>published</em> once a batch has described it. Nothing is recorded about other
 * nodes, so linking a new row costs one entry however much happens inside it. For a published node
 * the journal keeps each aspect as it was before its first change, and compares at the end.
 *
 * <p>Places are described as "directly after this sibling". Nodes that were not touched are still
 * in the right order among themselves, so it is enough to describe each run of touched siblings
 * from left to right: every node then follows one that is already where it belongs.
 */
final class Journal {
  private record Entry(Node node, Aspect aspect) {}

  /** What has happened since the last batch. An idle form does not have one. */
  private static final class Pending {
    final List<ViewChange> removals = new ArrayList<>();
    final Set<Node> placed = new LinkedHashSet<>();
    final Map<Entry, ViewChange> before = new LinkedHashMap<>();
    final Map<Node, String> typed = new HashMap<>();
    @Nullable Element focus;
  }

  private final ElementIndex published = new ElementIndex();
  private @Nullable Pending pending;

  @Nullable Element element(int id) {
    return published.get(id);
  }

  void changing(Node node, Aspect aspect) {
    if (node.published) {
      pending().before.computeIfAbsent(new Entry(node, aspect), entry -> aspect.current(node));
    }
  }

  void changingAttribute(Element element, String name) {
    if (element.published) {
      changing(element, new Aspect.Attribute(name));
    }
  }

  void typed(Element field, String text) {
    if (field.published) {
      changing(field, Aspect.Simple.VALUE);
      pending().typed.put(field, text);
    }
  }

  void placed(Node node) {
    if (node.parent != null) {
      node.parent.wordingChanged();
    }
    if (node instanceof ViewNode && node.parent != null && node.parent.published) {
      pending().placed.add(node);
    }
  }

  void detached(Node node) {
    if (pending != null) {
      pending.placed.remove(node);
    }
    if (node.published && node instanceof ViewNode) {
      pending().removals.add(new ViewChange.Removed(node.id()));
      setPublished(node, false);
    }
  }

  void focus(Element element) {
    pending().focus = element;
  }

  /** Returns the changes since the last call, and publishes the new nodes. */
  List<ViewChange> drain() {
    Pending batch = pending;
    pending = null;
    if (batch == null) {
      return List.of();
    }
    List<ViewChange> updates = new ArrayList<>();
    batch.before.forEach((entry, before) -> addUpdate(entry, before, batch.typed, updates));
    List<ViewChange> changes = batch.removals;
    batch.placed.removeIf(node -> node.parent == null || !node.parent.published);
    for (Node node : List.copyOf(batch.placed)) {
      addRunEndingAt(node, batch.placed, changes);
    }
    changes.addAll(updates);
    if (batch.focus != null && batch.focus.published) {
      changes.add(new ViewChange.FocusRequested(batch.focus.id()));
    }
    return List.copyOf(changes);
  }

  void setPublished(Node top, boolean known) {
    Node node = top;
    while (node != null) {
      if (node.published != known && node instanceof Element element) {
        if (known) {
          published.add(element);
        } else {
          published.remove(element);
        }
      }
      node.published = known;
      node = top instanceof ParentNode branch ? branch.following(node) : null;
    }
  }

  private static void addUpdate(
      Entry entry, ViewChange before, Map<Node, String> typed, List<ViewChange> updates) {
    if (!entry.node.published) {
      return;
    }
    ViewChange now = entry.aspect.current(entry.node);
    String typedText = typed.get(entry.node);
    if (typedText != null && now instanceof ViewChange.ValueChanged field) {
      // The typist's field shows the typed text, so going back to the old text is news to it.
      boolean kept = typedText.equals(field.value());
      if (!kept || !now.equals(before)) {
        updates.add(new ViewChange.ValueChanged(field.node(), field.value(), kept));
      }
    } else if (!now.equals(before)) {
      updates.add(now);
    }
  }

  private void addRunEndingAt(Node end, Set<Node> unsettled, List<ViewChange> changes) {
    Deque<Node> run = new ArrayDeque<>();
    Node settled = end;
    while (settled != null && unsettled.remove(settled)) {
      run.push(settled);
      settled = previousVisible(settled);
    }
    int parent = end.parent == null ? 0 : end.parent.id();
    for (Node node : run) {
      OptionalInt after = settled == null ? OptionalInt.empty() : OptionalInt.of(settled.id());
      if (node.published) {
        changes.add(new ViewChange.Moved(node.id(), parent, after));
      } else {
        changes.add(new ViewChange.Inserted((ViewNode) node, parent, after));
        setPublished(node, true);
      }
      settled = node;
    }
  }

  private static @Nullable Node previousVisible(Node node) {
    Node previous = node.previous;
    while (previous instanceof Anchor) {
      previous = previous.previous;
    }
    return previous;
  }

  private Pending pending() {
    if (pending == null) {
      pending = new Pending();
    }
    return pending;
  }
}
