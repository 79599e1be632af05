package dev.formwork.template.internal.dom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A few named values on top of a map that many open forms share. An element changes one or two of
 * its attributes at most, so a short array beats a copy of the map in both space and time.
 *
 * @param <V> the type of the values
 */
public final class Overlay<V> {
  private final Map<String, ? extends V> shared;

  /** Names and values in turn; a null value hides the shared one. */
  private @Nullable Object[] own = Pairs.NONE;

  /** Starts with the content of {@code shared}, which is never written to. */
  public Overlay(Map<String, ? extends V> shared) {
    this.shared = shared;
  }

  /** Returns the value of a name. */
  public @Nullable V get(String name) {
    int at = Pairs.find(own, name);
    return at < 0 ? shared.get(name) : valueAt(at);
  }

  /** Gives a name a value, or with null removes it. */
  public void put(String name, @Nullable V value) {
    own = Pairs.with(own, name, value);
  }

  /** Returns the names, the shared ones first, with those that have been removed. */
  List<String> names() {
    List<String> names = new ArrayList<>(shared.size() + own.length / 2);
    names.addAll(shared.keySet());
    for (int at = 0; at < own.length; at += 2) {
      if (!shared.containsKey(own[at])) {
        names.add(String.valueOf(own[at]));
      }
    }
    return names;
  }

  /** Returns a copy of all names and values, the shared ones first. */
  public Map<String, V> toMap() {
    Map<String, V> all = new LinkedHashMap<>(shared);
    for (int at = 0; at < own.length; at += 2) {
      V value = valueAt(at + 1);
      all.compute(String.valueOf(own[at]), (name, old) -> value);
    }
    return all;
  }

  @SuppressWarnings("unchecked") // Only put writes the odd slots.
  private @Nullable V valueAt(int at) {
    return (V) own[at];
  }
}
