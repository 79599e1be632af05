package dev.formwork.template.internal.dom;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps a few named values in one array, names and values in turn: the smallest map there is. */
final class Pairs {
  static final @Nullable Object[] NONE = {};

  private Pairs() {}

  /** Returns the index of a name's value, or -1. */
  static int find(@Nullable Object[] pairs, String name) {
    for (int at = 0; at < pairs.length; at += 2) {
      if (name.equals(pairs[at])) {
        return at + 1;
      }
    }
    return -1;
  }

  /** Sets a value, and returns the array that holds the pairs from now on. */
  static @Nullable Object[] with(@Nullable Object[] pairs, String name, @Nullable Object value) {
    int at = find(pairs, name);
    @Nullable Object[] next = at < 0 ? Arrays.copyOf(pairs, pairs.length + 2) : pairs;
    if (at < 0) {
      next[pairs.length] = name;
      at = pairs.length + 1;
    }
    next[at] = value;
    return next;
  }

  /** Returns the first value of this type. */
  static <T> @Nullable T firstOf(@Nullable Object[] pairs, Class<T> type) {
    for (int at = 1; at < pairs.length; at += 2) {
      if (type.isInstance(pairs[at])) {
        return type.cast(pairs[at]);
      }
    }
    return null;
  }
}
