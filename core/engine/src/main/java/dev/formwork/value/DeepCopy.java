package dev.formwork.value;

import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies a graph of values with a work list, keeping its cycles and its shared parts. */
final class DeepCopy {
  private static final String ROW_IDENTITY = "$$hashKey";

  private final Predicate<Object> isCopied;
  private final ZoneId zone;
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  private DeepCopy(Predicate<Object> isCopied, ZoneId zone) {
    this.zone = zone;
    this.isCopied = isCopied;
  }

  /** Copies all that can change; a Java bean becomes a model object with its properties. */
  static @Nullable Object ofEverything(@Nullable Object value, ZoneId zone) {
    return of(value, zone, part -> part instanceof ModelDate || Members.isContainer(part));
  }

  /** Copies Java's maps, collections and arrays into tracked ones, and keeps all else. */
  static @Nullable Object ofJavaCollections(@Nullable Object value, ZoneId zone) {
    return of(
        value,
        zone,
        part ->
            !(part instanceof ModelObject || part instanceof ModelList || part instanceof Exposed)
                && (part instanceof Map || ListView.isList(part)));
  }

  private static @Nullable Object of(
      @Nullable Object value, ZoneId zone, Predicate<Object> isCopied) {
    Object adopted = FromJava.adopt(value, zone);
    if (adopted == null || Coercion.isPrimitive(adopted) || !isCopied.test(adopted)) {
      return adopted;
    }
    DeepCopy copier = new DeepCopy(isCopied, zone);
    Object copy = copier.begin(adopted, 0);
    while (!copier.pending.isEmpty()) {
      copier.pending.pop().run();
    }
    return copy;
  }

  /** Returns the copy at once; its contents follow from the work list. */
  private @Nullable Object begin(@Nullable Object value, int javaDepth) {
    if (value == null || Coercion.isPrimitive(value) || !isCopied.test(value)) {
      return value;
    }
    return copies.computeIfAbsent(value, original -> shell(original, javaDepth));
  }

  private Object shell(Object original, int javaDepth) {
    if (original instanceof ModelDate date) {
      return new ModelDate(date.time());
    }
    int depth = JavaObjects.deeper(original, javaDepth);
    if (ListView.isList(original)) {
      ModelList list = new ModelList();
      pending.push(() -> ListView.of(original, zone).forEach(e -> list.add(begin(e, depth))));
      return list;
    }
    ModelObject object = new ModelObject();
    pending.push(
        () -> {
          for (String key : Members.keys(original)) {
            if (!key.equals(ROW_IDENTITY)) {
              object.put(key, begin(Values.property(original, key, zone), depth));
            }
          }
        });
    return object;
  }
}
