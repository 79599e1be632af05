package dev.formwork.value;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.FormworkException;
import java.lang.reflect.Array;
import java.time.ZoneId;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets a Java collection or array act as a JavaScript array; changes go through to it. */
final class ListView extends AbstractList<@Nullable Object> {
  private final Object target;
  private final ZoneId zone;

  private ListView(Object target, ZoneId zone) {
    this.target = target;
    this.zone = zone;
  }

  static boolean isList(Object value) {
    return value instanceof Collection || value.getClass().isArray();
  }

  /** Returns a value for which {@link #isList} holds as a list of model values. */
  static List<@Nullable Object> of(Object value, ZoneId zone) {
    if (value instanceof ModelList list) {
      return list;
    }
    Tracking.poll("reads a Java collection");
    return new ListView(value, zone);
  }

  /**
   * Converts a value for a collection whose element type is erased: if all that it holds are of one
   * class, such as {@code Integer}, the newcomer becomes one too where it can.
   */
  static @Nullable Object like(Collection<?> peers, @Nullable Object value, ZoneId zone) {
    if (value == null || value == Undefined.VALUE) {
      return null;
    }
    List<Class<?>> classes =
        peers.stream()
            .filter(Objects::nonNull)
            .<Class<?>>map(p -> p instanceof Enum<?> e ? e.getDeclaringClass() : p.getClass())
            .distinct()
            .limit(2)
            .toList();
    if (classes.size() != 1 || classes.get(0) == String.class) {
      return value;
    }
    try {
      return new ToJava(zone).convert(value, classes.get(0));
    } catch (FormworkException unlike) {
      return value;
    }
  }

  @Override
  public int size() {
    return target instanceof Collection<?> collection ? collection.size() : Array.getLength(target);
  }

  @Override
  public @Nullable Object get(int index) {
    Object element;
    if (target instanceof List<?> list) {
      element = list.get(index);
    } else if (target instanceof Collection<?> collection) {
      element = collection.toArray()[index];
    } else {
      element = Array.get(target, index);
    }
    return FromJava.adopt(element, zone);
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return target instanceof Collection<?> collection
        ? collection.stream().<@Nullable Object>map(e -> FromJava.adopt(e, zone)).iterator()
        : super.iterator();
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object value) {
    Object old = get(index);
    if (target.getClass().isArray()) {
      Class<?> type = target.getClass().getComponentType();
      Array.set(target, index, new ToJava(zone).convert(value, type));
    } else {
      edit(list -> list.set(index, like(list, value, zone)));
    }
    return old;
  }

  @Override
  public void add(int index, @Nullable Object value) {
    edit(list -> list.add(index, like(list, value, zone)));
  }

  @Override
  public @Nullable Object remove(int index) {
    Object old = get(index);
    edit(list -> list.remove(index));
    return old;
  }

  @SuppressWarnings("unchecked") // the element type is erased; see like()
  private void edit(Consumer<List<@Nullable Object>> change) {
    try {
      if (target instanceof List<?> list) {
        change.accept((List<@Nullable Object>) list);
      } else if (target instanceof Collection<?> collection) {
        List<@Nullable Object> edited = new ArrayList<>(collection);
        change.accept(edited);
        collection.clear();
        ((Collection<@Nullable Object>) collection).addAll(edited);
      } else {
        throw Failures.of("a Java array cannot change its length");
      }
    } catch (UnsupportedOperationException readOnly) {
      throw Failures.of("the Java collection is read-only", readOnly);
    }
  }
}
