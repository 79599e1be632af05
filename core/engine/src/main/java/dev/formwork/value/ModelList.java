package dev.formwork.value;

import dev.formwork.internal.tracking.Source;
import dev.formwork.internal.tracking.Tracking;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript array: a list of model values that knows who read what.
 *
 * <p>A watcher that read one index or the size runs again when that changes, so typing into one of
 * ten thousand rows disturbs only that row. One that iterated depends on the list as a whole, at
 * the cost of a single link. Elements are {@linkplain Values#adopt adopted} on the way in. {@code
 * equals} is that of any list; expressions compare by identity. It is not thread-safe.
 */
public final class ModelList extends AbstractList<@Nullable Object> implements RandomAccess {
  private final List<@Nullable Object> elements;
  private @Nullable Source whole;
  private @Nullable Source length;
  private @Nullable Source @Nullable [] indexes;
  private @Nullable ModelObject namedProperties;

  /** Makes an empty list. */
  public ModelList() {
    elements = new ArrayList<>();
  }

  /** Makes a list of {@code values}, which are not themselves copied. */
  public ModelList(Collection<? extends @Nullable Object> values) {
    elements = new ArrayList<>(values);
    elements.replaceAll(Values::adopt);
  }

  /** Makes a list of {@code values}, {@linkplain Values#fromJava converted}. */
  public static ModelList of(@Nullable Object... values) {
    ModelList list = new ModelList();
    for (Object value : values) {
      list.add(Values.fromJava(value));
    }
    return list;
  }

  /** Returns an element as expressions read it: undefined if there is none at that index. */
  public @Nullable Object element(int index) {
    if (index < 0 || index >= elements.size()) {
      readLength();
      return Undefined.VALUE;
    }
    return get(index);
  }

  @Override
  public @Nullable Object get(int index) {
    Object element = elements.get(index);
    if (Tracking.isActive()) {
      sourceOf(index).read();
    }
    return element;
  }

  @Override
  public int size() {
    readLength();
    return elements.size();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    readWhole();
    return new Iterator<>() {
      private int next;
      private boolean removable;

      @Override
      public boolean hasNext() {
        return next < elements.size();
      }

      @Override
      public @Nullable Object next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        removable = true;
        return elements.get(next++);
      }

      @Override
      public void remove() {
        if (!removable) {
          throw new IllegalStateException("no element to remove");
        }
        removable = false;
        ModelList.this.remove(--next);
      }
    };
  }

  @Override
  public Spliterator<@Nullable Object> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED);
  }

  @Override
  public @Nullable Object[] toArray() {
    readWhole();
    return elements.toArray();
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object value) {
    Object adopted = Values.adopt(value);
    Object old = elements.set(index, adopted);
    if (!Equality.indistinguishable(old, adopted)) {
      changed(index, index + 1);
    }
    return old;
  }

  @Override
  public boolean add(@Nullable Object value) {
    add(elements.size(), value);
    return true;
  }

  @Override
  public void add(int index, @Nullable Object value) {
    elements.add(index, Values.adopt(value));
    resized(index, elements.size());
  }

  @Override
  public boolean addAll(Collection<? extends @Nullable Object> values) {
    return addAll(elements.size(), values);
  }

  @Override
  public boolean addAll(int index, Collection<? extends @Nullable Object> values) {
    boolean grew = elements.addAll(index, new ModelList(values).elements);
    if (grew) {
      resized(index, elements.size());
    }
    return grew;
  }

  @Override
  public @Nullable Object remove(int index) {
    Object old = elements.remove(index);
    resized(index, elements.size() + 1);
    return old;
  }

  @Override
  protected void removeRange(int from, int to) {
    if (from < to) {
      int oldSize = elements.size();
      elements.subList(from, to).clear();
      resized(from, oldSize);
    }
  }

  @Override
  public String toString() {
    return Values.describe(this);
  }

  /** Returns the properties that are not indexes, which JavaScript lets an array have too. */
  ModelObject namedProperties() {
    if (namedProperties == null) {
      namedProperties = new ModelObject();
    }
    return namedProperties;
  }

  private void readLength() {
    if (Tracking.isActive()) {
      if (length == null) {
        length = new Source();
      }
      length.read();
    }
  }

  private void readWhole() {
    if (Tracking.isActive()) {
      if (whole == null) {
        whole = new Source();
      }
      whole.read();
    }
  }

  private Source sourceOf(int index) {
    if (indexes == null) {
      indexes = new Source[index + 1];
    } else if (index >= indexes.length) {
      indexes = Arrays.copyOf(indexes, Math.max(index + 1, indexes.length * 2));
    }
    Source source = indexes[index];
    if (source == null) {
      source = new Source();
      indexes[index] = source;
    }
    return source;
  }

  private void resized(int from, int to) {
    modCount++;
    if (length != null) {
      length.changed();
    }
    changed(from, to);
  }

  private void changed(int from, int to) {
    if (whole != null) {
      whole.changed();
    }
    for (int i = from; indexes != null && i < Math.min(to, indexes.length); i++) {
      Source source = indexes[i];
      if (source != null) {
        source.changed();
      }
    }
  }
}
