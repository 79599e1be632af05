package dev.formwork.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stable sort that, unlike the JDK's, accepts a comparison that contradicts itself. */
final class MergeSort {
  private MergeSort() {}

  static <T extends @Nullable Object> List<T> sorted(List<T> items, Comparator<? super T> order) {
    if (items.size() < 2) {
      return new ArrayList<>(items);
    }
    List<T> left = sorted(items.subList(0, items.size() / 2), order);
    List<T> right = sorted(items.subList(items.size() / 2, items.size()), order);
    List<T> merged = new ArrayList<>(items.size());
    int l = 0;
    int r = 0;
    while (l < left.size() && r < right.size()) {
      merged.add(order.compare(right.get(r), left.get(l)) < 0 ? right.get(r++) : left.get(l++));
    }
    merged.addAll(left.subList(l, left.size()));
    merged.addAll(right.subList(r, right.size()));
    return merged;
  }
}
