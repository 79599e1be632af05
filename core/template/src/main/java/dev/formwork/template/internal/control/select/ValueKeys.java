package dev.formwork.template.internal.control.select;

import dev.formwork.value.Values;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each value the text by which an option's {@code value} attribute names it: {@code number:1}
 * or {@code string:a}, and for an object a number of its own, so that none of it is rendered.
 */
final class ValueKeys {
  private final IdentityHashMap<Object, String> objects = new IdentityHashMap<>(2);
  private int lastNumber;

  /** The key of a value; an object is given one if it has none. */
  String assign(@Nullable Object value) {
    return value != null && Values.isObject(value)
        ? objects.computeIfAbsent(value, unused -> "object:" + ++lastNumber)
        : find(value);
  }

  /** The key of a value; objects that have none share one that no option has. */
  String find(@Nullable Object value) {
    return value != null && Values.isObject(value)
        ? objects.getOrDefault(value, "object:0")
        : Values.typeOf(value) + ":" + Values.toText(value);
  }

  void forget(@Nullable Object value) {
    objects.remove(value);
  }
}
