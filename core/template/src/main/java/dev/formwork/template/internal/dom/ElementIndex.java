package dev.formwork.template.internal.dom;

import org.jspecify.annotations.Nullable;

/**
 * Elements by id. The elements of one bucket are chained through a field of their own, so an entry
 * costs a slot of the table and no object.
 */
final class ElementIndex {
  private @Nullable Element[] buckets = new Element[16];
  private int size;

  @Nullable Element get(int id) {
    Element element = buckets[bucketOf(id)];
    while (element != null && element.id() != id) {
      element = element.nextInIndex;
    }
    return element;
  }

  /** Adds an element that is not here yet. */
  void add(Element element) {
    if (++size > buckets.length) {
      grow();
    }
    chain(element);
  }

  /** Removes an element that is here. */
  void remove(Element element) {
    int bucket = bucketOf(element.id());
    if (buckets[bucket] == element) {
      buckets[bucket] = element.nextInIndex;
    }
    for (Element before = buckets[bucket]; before != null; before = before.nextInIndex) {
      if (before.nextInIndex == element) {
        before.nextInIndex = element.nextInIndex;
      }
    }
    element.nextInIndex = null;
    size--;
  }

  private void grow() {
    @Nullable Element[] old = buckets;
    buckets = new Element[old.length * 2];
    for (Element first : old) {
      Element element = first;
      while (element != null) {
        Element next = element.nextInIndex;
        chain(element);
        element = next;
      }
    }
  }

  private void chain(Element element) {
    int bucket = bucketOf(element.id());
    element.nextInIndex = buckets[bucket];
    buckets[bucket] = element;
  }

  /** Rows number their elements at even strides, which the multiplication scatters. */
  private int bucketOf(int id) {
    return (id * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }
}
