package dev.formwork.scope;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scope's place in the depth-first order of its tree: after its parent and older siblings. */
final class Position implements Comparable<Position> {
  private final @Nullable Position parent;
  final int depth;
  final long number;

  Position(@Nullable Position parent, long number) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.number = number;
  }

  @Override
  public int compareTo(Position other) {
    Position mine = ancestorAt(other.depth);
    Position theirs = other.ancestorAt(depth);
    if (mine == theirs) {
      return Integer.compare(depth, other.depth);
    }
    while (mine.parent != theirs.parent) {
      mine = Objects.requireNonNull(mine.parent);
      theirs = Objects.requireNonNull(theirs.parent);
    }
    return Long.compare(mine.number, theirs.number);
  }

  private Position ancestorAt(int greatestDepth) {
    Position position = this;
    while (position.depth > greatestDepth) {
      position = Objects.requireNonNull(position.parent);
    }
    return position;
  }
}
