package dev.formwork.swing.internal.mirror;

import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The EDT's copy of a view tree.
 *
 * <p>The live tree may be read only on the form's queue, and components touched only on the EDT. So
 * a mirror is built on the queue and handed over, and each later batch of changes is {@linkplain
 * #capture captured} there as a patch that shares nothing with the live tree.
 */
public final class Mirror {
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Node root;

  /** What a patch did, beyond the nodes that it marked as stale. */
  public static final class Effects {
    private final List<Node> removed = new ArrayList<>();
    private boolean rewired;
    private @Nullable Node focus;

    /** Every node that has left the tree. */
    public List<Node> removed() {
      return removed;
    }

    /** Whether labels, descriptions or suggestions may now be different. */
    public boolean isRewired() {
      return rewired;
    }

    /** Where the form wants the focus. */
    public Optional<Node> focus() {
      return Optional.ofNullable(focus);
    }
  }

  /** Copies a tree. Call it on the form's queue. */
  public Mirror(ViewElement live) {
    root = new Node(live);
    index(root);
  }

  public Node root() {
    return root;
  }

  public Optional<Node> node(int id) {
    return Optional.ofNullable(nodes.get(id));
  }

  /** Makes a patch on the form's queue, to be applied on the EDT. */
  public static Function<Mirror, Effects> capture(List<ViewChange> changes) {
    List<BiConsumer<Mirror, Effects>> steps = changes.stream().map(Mirror::step).toList();
    return mirror -> {
      Effects effects = new Effects();
      steps.forEach(step -> step.accept(mirror, effects));
      return effects;
    };
  }

  private static BiConsumer<Mirror, Effects> step(ViewChange change) {
    if (change instanceof ViewChange.Inserted inserted) {
      Node copy = new Node(inserted.subtree());
      return (mirror, effects) -> {
        mirror.index(copy);
        mirror.place(copy, inserted.parent(), inserted.after());
        effects.rewired = true;
      };
    }
    return (mirror, effects) ->
        mirror.node(change.node()).ifPresent(node -> mirror.apply(change, node, effects));
  }

  private void apply(ViewChange change, Node node, Effects effects) {
    node.markStale();
    if (change instanceof ViewChange.Removed) {
      detach(node);
      node.tree().filter(gone -> nodes.remove(gone.id, gone)).forEach(effects.removed::add);
      effects.rewired = true;
    } else if (change instanceof ViewChange.Moved moved) {
      detach(node);
      place(node, moved.parent(), moved.after());
      effects.rewired = true;
    } else if (change instanceof ViewChange.TextChanged text) {
      node.value = text.text();
      effects.rewired = true;
    } else if (change instanceof ViewChange.AttributeChanged attribute) {
      boolean wasHidden = node.isHidden();
      node.attributes.compute(attribute.name(), (name, old) -> attribute.value().orElse(null));
      effects.rewired |= !attribute.name().equals("class") || wasHidden != node.isHidden();
    } else if (change instanceof ViewChange.ValueChanged value) {
      node.value = value.value();
      node.rewritten = !value.typed();
    } else if (change instanceof ViewChange.CheckedChanged checked) {
      node.on = checked.checked();
    } else if (change instanceof ViewChange.SelectedChanged selected) {
      node.on = selected.selected();
    } else if (change instanceof ViewChange.EventsChanged events) {
      node.events = Set.copyOf(events.events());
    } else if (change instanceof ViewChange.FocusRequested) {
      effects.focus = node;
    }
  }

  private void index(Node subtree) {
    subtree.tree().forEach(node -> nodes.put(node.id, node));
  }

  private static void detach(Node node) {
    if (node.parent != null) {
      node.parent.children.remove(node);
      node.parent = null;
    }
  }

  private void place(Node node, int parentId, OptionalInt after) {
    Node parent = Objects.requireNonNull(nodes.get(parentId));
    int index = after.isEmpty() ? 0 : parent.children.lastIndexOf(nodes.get(after.getAsInt())) + 1;
    parent.children.add(index, node);
    node.parent = parent;
    node.markStale();
  }
}
