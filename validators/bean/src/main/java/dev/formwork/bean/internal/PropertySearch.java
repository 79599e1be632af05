package dev.formwork.bean.internal;

import dev.formwork.scope.Scope;
import dev.formwork.value.Values;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constrained property at the end of a path such as {@code [order, lines, 2, count]}. */
final class PropertySearch {
  private final BeanTypes types;
  private final Scope scope;

  PropertySearch(BeanTypes types, Scope scope) {
    this.types = types;
    this.scope = scope;
  }

  /** Follows objects as far as they exist, and declared types from the last Java object on. */
  @Nullable BeanProperty inJavaObjects(List<String> path) {
    Class<?> last = null;
    int rest = 0;
    Object value = scope;
    for (int i = 1; i < path.size() && Values.isObject(value); i++) {
      value = Values.property(value, path.get(i - 1));
      if (value != null && !(value instanceof Map<?, ?>) && BeanTypes.isBean(value.getClass())) {
        last = value.getClass();
        rest = i;
      }
    }
    return last == null ? null : inTypes(last, path.subList(rest, path.size()));
  }

  /** A path may also begin with another name for a part of the data, as in a repeated row. */
  @Nullable BeanProperty inPlainData(FormClass described, List<String> path) {
    int start = described.path.size();
    if (path.size() > start
        && path.subList(0, start).equals(described.path)
        && typeAt(described.type, path.get(start)) != null) {
      return inTypes(described.type, path.subList(start, path.size()));
    }
    Object part = start(path);
    if (part == null || !Values.isObject(part)) {
      return null;
    }
    Optional<Type> type = typeOfPart(part, described);
    return type.isEmpty() ? null : inTypes(type.get(), path.subList(1, path.size()));
  }

  /** Returns what the first name of a longer path stands for. */
  @Nullable Object start(List<String> path) {
    return path.size() > 1 ? Values.property(scope, path.get(0)) : null;
  }

  private Optional<Type> typeOfPart(Object part, FormClass described) {
    Object top = scope;
    for (String key : described.path) {
      top = Values.property(top, key);
    }
    return typeOfPart(
        part, top, described.type, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private Optional<Type> typeOfPart(
      Object part, @Nullable Object value, Type type, Set<Object> seen) {
    if (value == null || !Values.isObject(value) || !seen.add(value)) {
      return Optional.empty();
    }
    if (Values.same(value, part)) {
      return Optional.of(type);
    }
    Class<?> raw = erase(type);
    for (String key : BeanTypes.isBean(raw) ? types.of(raw).propertyNames() : Values.keys(value)) {
      Type inner = typeAt(type, key);
      Optional<Type> found =
          inner == null
              ? Optional.empty()
              : typeOfPart(part, Values.property(value, key), inner, seen);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private @Nullable BeanProperty inTypes(Type top, List<String> path) {
    Type owner = top;
    for (int i = 0; i < path.size() - 1 && owner != null; i++) {
      owner = typeAt(owner, path.get(i));
    }
    return owner == null || !BeanTypes.isBean(erase(owner))
        ? null
        : types.of(erase(owner)).constrained(path.get(path.size() - 1));
  }

  /** Returns the type of a bean's property, or of the elements of an array, collection or map. */
  private @Nullable Type typeAt(Type owner, String key) {
    Class<?> raw = erase(owner);
    if (BeanTypes.isBean(raw)) {
      return types.of(raw).typeOf(key);
    }
    if (owner instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Type element = arguments[arguments.length - 1];
      return raw == Optional.class ? typeAt(element, key) : element;
    }
    return raw.getComponentType();
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erase(generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }
}
