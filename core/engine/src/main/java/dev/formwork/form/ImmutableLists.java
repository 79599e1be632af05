package dev.formwork.form;

import java.util.ArrayList;
import java.util.List;

/** Short immutable lists: small to keep, and safe to change while someone is going through them. */
final class ImmutableLists {
  private ImmutableLists() {}

  static <T> List<T> with(List<T> items, T item) {
    return with(items, items.size(), item);
  }

  static <T> List<T> with(List<T> items, int index, T item) {
    if (items.isEmpty()) {
      return List.of(item);
    }
    if (items.size() == 1) {
      return index == 0 ? List.of(item, items.get(0)) : List.of(items.get(0), item);
    }
    List<T> more = new ArrayList<>(items.size() + 1);
    more.addAll(items);
    more.add(index, item);
    return List.copyOf(more);
  }

  static <T> List<T> without(List<T> items, Object item) {
    if (items.isEmpty()) {
      return items;
    }
    List<T> rest = new ArrayList<>(items);
    return rest.removeIf(each -> each == item) ? List.copyOf(rest) : items;
  }
}
