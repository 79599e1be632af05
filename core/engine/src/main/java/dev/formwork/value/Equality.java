package dev.formwork.value;

import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ways in which two values can be alike. */
@SuppressWarnings("ReferenceEquality") // JavaScript compares objects by identity
final class Equality {
  private final Deque<Pair> pending = new ArrayDeque<>();
  private final Set<Pair> seen = new HashSet<>();

  private Equality() {}

  /** Says whether no expression could tell the two apart; zero and minus zero differ. */
  static boolean indistinguishable(@Nullable Object a, @Nullable Object b) {
    return a == b || (a != null && Coercion.isPrimitive(a) && a.equals(b));
  }

  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b) {
      return true;
    }
    if (a instanceof String || a instanceof Boolean) {
      return a.equals(b);
    }
    if (a instanceof Number x && b instanceof Number y) {
      double left = x.doubleValue();
      double right = y.doubleValue();
      return left == right || (Double.isNaN(left) && Double.isNaN(right));
    }
    if (a instanceof ModelDate x && b instanceof ModelDate y) {
      Object origin = x.origin();
      return origin != null && origin.equals(y.origin());
    }
    return a != null
        && (a instanceof Record || JavaClasses.isJdkValue(a.getClass()))
        && a.equals(b);
  }

  /**
   * Compares with a work list, so depth costs no stack. A pair met again is taken to be equal: if
   * it is not, its first meeting finds that out.
   */
  static boolean deep(@Nullable Object a, @Nullable Object b) {
    if (Coercion.isPrimitive(a) && Coercion.isPrimitive(b)) {
      return same(a, b);
    }
    Equality comparison = new Equality();
    boolean equal = comparison.mayBeEqual(Values.adopt(a), Values.adopt(b), 0);
    while (equal && !comparison.pending.isEmpty()) {
      Pair pair = comparison.pending.pop();
      equal =
          ListView.isList(pair.left) ? comparison.compareLists(pair) : comparison.compareKeys(pair);
    }
    return equal;
  }

  private boolean mayBeEqual(@Nullable Object a, @Nullable Object b, int javaDepth) {
    if (a == null || b == null || a == b) {
      return a == b;
    }
    if (a instanceof ModelDate x && b instanceof ModelDate y) {
      return same(x.time(), y.time());
    }
    if (a instanceof ModelPattern && b instanceof ModelPattern) {
      return a.toString().equals(b.toString());
    }
    if (!Members.isContainer(a) || !Members.isContainer(b)) {
      return same(a, b);
    }
    Pair pair = new Pair(a, b, JavaObjects.deeper(a, javaDepth));
    if (seen.add(pair)) {
      pending.push(pair);
    }
    return ListView.isList(a) == ListView.isList(b);
  }

  private boolean compareLists(Pair pair) {
    Iterator<@Nullable Object> left = ListView.of(pair.left, ZoneOffset.UTC).iterator();
    Iterator<@Nullable Object> right = ListView.of(pair.right, ZoneOffset.UTC).iterator();
    while (left.hasNext() && right.hasNext()) {
      if (!mayBeEqual(left.next(), right.next(), pair.javaDepth)) {
        return false;
      }
    }
    return left.hasNext() == right.hasNext();
  }

  private boolean compareKeys(Pair pair) {
    List<String> left = Members.keys(pair.left);
    List<String> defined = new ArrayList<>(left.size());
    for (String key : left) {
      Object value = comparedProperty(pair.left, key);
      if (value != Undefined.VALUE) {
        defined.add(key);
        if (!mayBeEqual(value, Values.property(pair.right, key), pair.javaDepth)) {
          return false;
        }
      }
    }
    List<String> right = Members.keys(pair.right);
    if (defined.equals(right)) {
      return true;
    }
    Set<String> compared = new HashSet<>(defined);
    return right.stream()
        .allMatch(
            key -> compared.contains(key) || comparedProperty(pair.right, key) == Undefined.VALUE);
  }

  /** Functions and properties named {@code $…} count as absent. */
  private static @Nullable Object comparedProperty(Object object, String key) {
    Object value = key.startsWith("$") ? Undefined.VALUE : Values.property(object, key);
    return value instanceof ModelFunction ? Undefined.VALUE : value;
  }

  private record Pair(Object left, Object right, int javaDepth) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && left == pair.left && right == pair.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }
}
