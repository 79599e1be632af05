package dev.formwork.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scope's place in its tree. Places are ordered depth first: parent, older siblings, younger. */
final class ScopePosition implements Comparable<ScopePosition> {
  final Scope scope;
  final @Nullable ScopePosition parent;
  final int depth;
  final long number;

  private @Nullable ScopePosition firstChild;
  private @Nullable ScopePosition lastChild;
  private @Nullable ScopePosition older;
  private @Nullable ScopePosition younger;

  /** Takes the place after all of {@code parent}'s children. */
  ScopePosition(Scope scope, @Nullable ScopePosition parent, long number) {
    this.scope = scope;
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.number = number;
    if (parent != null) {
      older = parent.lastChild;
      if (older == null) {
        parent.firstChild = this;
      } else {
        older.younger = this;
      }
      parent.lastChild = this;
    }
  }

  List<Scope> children() {
    if (firstChild == null) {
      return List.of();
    }
    List<Scope> children = new ArrayList<>();
    for (ScopePosition child = firstChild; child != null; child = child.younger) {
      children.add(child.scope);
    }
    return children;
  }

  /** Leaves the parent's children, in constant time. The place can still be compared. */
  void leave() {
    if (parent == null) {
      return;
    }
    if (older == null) {
      parent.firstChild = younger;
    } else {
      older.younger = younger;
    }
    if (younger == null) {
      parent.lastChild = older;
    } else {
      younger.older = older;
    }
    older = null;
    younger = null;
  }

  @Override
  public int compareTo(ScopePosition other) {
    ScopePosition mine = ancestorAt(other.depth);
    ScopePosition theirs = other.ancestorAt(depth);
    if (mine == theirs) {
      return Integer.compare(depth, other.depth);
    }
    while (mine.parent != theirs.parent) {
      mine = Objects.requireNonNull(mine.parent);
      theirs = Objects.requireNonNull(theirs.parent);
    }
    return Long.compare(mine.number, theirs.number);
  }

  private ScopePosition ancestorAt(int greatestDepth) {
    ScopePosition position = this;
    while (position.depth > greatestDepth) {
      position = Objects.requireNonNull(position.parent);
    }
    return position;
  }
}
