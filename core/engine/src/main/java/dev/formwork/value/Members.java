package dev.formwork.value;

import dev.formwork.problem.FormworkException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the properties of every kind of value. */
final class Members {
  private static final String LENGTH = "length";

  private Members() {}

  /** Says whether a value is data made of parts: an object, a list, a bean or a record. */
  static boolean isContainer(Object value) {
    if (value instanceof ModelObject || value instanceof ModelList) {
      return true;
    }
    if (value instanceof Exposed
        || value instanceof ModelFunction
        || value instanceof ModelDate
        || value instanceof ModelPattern
        || Coercion.isPrimitive(value)) {
      return false;
    }
    return value instanceof Map || ListView.isList(value) || JavaClasses.isBean(value.getClass());
  }

  static @Nullable Object get(@Nullable Object target, String key, ZoneId zone) {
    if (target == null || target == Undefined.VALUE) {
      return Undefined.VALUE;
    }
    Object own = own(target, key, zone);
    return own == Undefined.VALUE ? inherited(target, key, zone) : own;
  }

  static void set(@Nullable Object target, String key, @Nullable Object value, ZoneId zone) {
    if (target instanceof ModelObject object) {
      object.put(key, value);
    } else if (target instanceof Exposed exposed) {
      exposed.setProperty(key, FromJava.adopt(value, zone));
    } else if (target == null || !isContainer(target)) {
      throw FormworkException.withValues(
          FormworkException.OTHER,
          "cannot set \"" + key + "\" on " + Values.describe(target),
          "cannot set a property on what is not an object");
    } else if (ListView.isList(target)) {
      setInList(ListView.of(target, zone), key, value);
    } else if (target instanceof Map<?, ?> map) {
      JavaMaps.set(map, key, value, zone);
    } else {
      JavaObjects.set(target, key, value, zone);
    }
  }

  static List<String> keys(@Nullable Object value) {
    if (value instanceof ModelObject object) {
      return object.keys();
    }
    if (value instanceof Exposed exposed) {
      return exposed.propertyNames();
    }
    if (value == null || !isContainer(value)) {
      return List.of();
    }
    if (ListView.isList(value)) {
      int size = ListView.of(value, ZoneOffset.UTC).size();
      return IntStream.range(0, size).mapToObj(Integer::toString).toList();
    }
    return value instanceof Map<?, ?> map ? JavaMaps.keys(map) : JavaClasses.keys(value.getClass());
  }

  static boolean hasOwn(@Nullable Object target, String key) {
    if (target instanceof ModelObject object) {
      return object.containsKey(key);
    }
    if (target instanceof Exposed exposed) {
      return exposed.hasProperty(key);
    }
    if (target instanceof String || (target != null && ListView.isList(target))) {
      return own(target, key, ZoneOffset.UTC) != Undefined.VALUE;
    }
    return keys(target).contains(key);
  }

  private static @Nullable Object own(Object target, String key, ZoneId zone) {
    if (target instanceof ModelObject object) {
      return object.property(key);
    }
    if (target instanceof Exposed exposed) {
      return FromJava.adopt(exposed.property(key), zone);
    }
    if (target instanceof String text) {
      return ofText(text, key);
    }
    if (ListView.isList(target)) {
      return ofList(ListView.of(target, zone), key);
    }
    if (target instanceof Map<?, ?> map) {
      return JavaMaps.get(map, key, zone);
    }
    if (target instanceof ModelPattern pattern) {
      return PatternMethods.property(pattern, key);
    }
    return Coercion.isPrimitive(target)
            || target instanceof ModelDate
            || target instanceof ModelFunction
        ? Undefined.VALUE
        : JavaObjects.get(target, key, zone);
  }

  private static @Nullable Object inherited(Object target, String key, ZoneId zone) {
    BuiltIn method = methodsOf(target).get(key);
    if (method == null) {
      method = ObjectMethods.ALL.get(key);
    }
    if (method != null) {
      return method;
    }
    Object origin = target instanceof ModelDate date ? date.origin() : null;
    return origin == null ? Undefined.VALUE : JavaObjects.get(origin, key, zone);
  }

  private static Map<String, BuiltIn> methodsOf(Object target) {
    if (target instanceof String) {
      return StringMethods.ALL;
    }
    if (target instanceof Double) {
      return NumberMethods.ALL;
    }
    if (target instanceof ModelDate) {
      return DateMethods.ALL;
    }
    if (target instanceof ModelPattern) {
      return PatternMethods.ALL;
    }
    if (target instanceof ModelFunction) {
      return ObjectMethods.OF_FUNCTIONS;
    }
    return ListView.isList(target) ? ArrayMethods.ALL : Map.of();
  }

  private static Object ofText(String text, String key) {
    if (key.equals(LENGTH)) {
      return (double) text.length();
    }
    long index = NumberText.arrayIndex(key);
    return index >= 0 && index < text.length()
        ? String.valueOf(text.charAt((int) index))
        : Undefined.VALUE;
  }

  private static @Nullable Object ofList(List<@Nullable Object> list, String key) {
    if (key.equals(LENGTH)) {
      return (double) list.size();
    }
    int index = (int) Math.min(NumberText.arrayIndex(key), Integer.MAX_VALUE);
    if (list instanceof ModelList tracked) {
      return index >= 0 ? tracked.element(index) : tracked.namedProperties().property(key);
    }
    return index >= 0 && index < list.size() ? list.get(index) : Undefined.VALUE;
  }

  private static void setInList(List<@Nullable Object> list, String key, @Nullable Object value) {
    long index = NumberText.arrayIndex(key);
    if (index >= list.size()) {
      resize(list, index, 1);
      list.add(value);
    } else if (index >= 0) {
      list.set((int) index, value);
    } else if (key.equals(LENGTH)) {
      double length = Coercion.toNumber(value);
      if (length < 0 || length != Math.rint(length)) {
        throw Failures.about("", value, " is not a valid length for an array");
      }
      resize(list, (long) length, 0);
    } else if (list instanceof ModelList tracked) {
      tracked.namedProperties().put(key, value);
    } else {
      throw Failures.of("cannot set \"" + key + "\" on a Java collection");
    }
  }

  private static void resize(List<@Nullable Object> list, long length, int toFollow) {
    int size = list.size();
    if (length - size > Failures.MAX_GROWTH - toFollow) {
      throw Failures.of("an array cannot grow by more than " + Failures.MAX_GROWTH + " at once");
    }
    if (length < size) {
      list.subList((int) length, size).clear();
    } else {
      list.addAll(size, Collections.nCopies((int) length - size, Undefined.VALUE));
    }
  }
}
