package dev.formwork.value;

import dev.formwork.problem.FormworkException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts one model value, with all its parts, to a Java type. */
final class ToJava {
  private final ZoneId zone;
  private int depth;

  ToJava(ZoneId zone) {
    this.zone = zone;
  }

  @Nullable Object convert(@Nullable Object value, Type type) {
    Failures.checkDepth(++depth);
    try {
      return convertAdopted(FromJava.adopt(value, zone), type, erase(type));
    } finally {
      depth--;
    }
  }

  static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return erase(generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    return (Class<?>) type;
  }

  /** Returns a type argument, or {@code Object} if the type has none at that place. */
  static Type argument(Type type, int index) {
    return type instanceof ParameterizedType generic
            && index < generic.getActualTypeArguments().length
        ? generic.getActualTypeArguments()[index]
        : Object.class;
  }

  static FormworkException mismatch(@Nullable Object value, Class<?> type) {
    return Failures.about("cannot convert ", value, " to " + type.getSimpleName());
  }

  private @Nullable Object convertAdopted(@Nullable Object value, Type type, Class<?> raw) {
    if (raw == Optional.class) {
      return Optional.ofNullable(convert(value, argument(type, 0)));
    }
    if (value == null || value == Undefined.VALUE) {
      if (raw.isPrimitive() && raw != boolean.class) {
        throw mismatch(value, raw);
      }
      return raw == boolean.class ? false : null;
    }
    if (value instanceof JavaMethod method && raw != Object.class && method.isLambdaOf(raw)) {
      return method.target();
    }
    if (raw.isInstance(value) && holdsAsItIs(value, type)) {
      return value;
    }
    if (value instanceof ModelFunction function && Callbacks.canImplement(raw)) {
      return Callbacks.implement(raw, function, zone);
    }
    Object converted =
        Members.isContainer(value)
            ? container(value, type, raw)
            : JavaScalars.convert(value, raw, zone);
    if (converted == null) {
      throw mismatch(value, raw);
    }
    return converted;
  }

  /** A collection is handed over itself, so that changes to it show, if its elements fit. */
  private static boolean holdsAsItIs(Object value, Type type) {
    if (value instanceof ModelList list) {
      return allFit(list, argument(type, 0));
    }
    if (value instanceof ModelObject object) {
      return erase(argument(type, 0)).isAssignableFrom(String.class)
          && allFit(object.values(), argument(type, 1));
    }
    return true;
  }

  private static boolean allFit(Collection<@Nullable Object> values, Type type) {
    Class<?> raw = erase(type);
    return raw == Object.class
        || values.stream().allMatch(v -> v == null || (raw.isInstance(v) && holdsAsItIs(v, type)));
  }

  private @Nullable Object container(Object value, Type type, Class<?> raw) {
    if (ListView.isList(value)) {
      List<@Nullable Object> list = ListView.of(value, zone);
      return raw.isArray() ? array(list, type, raw) : collection(list, argument(type, 0), raw);
    }
    if (raw.isAssignableFrom(LinkedHashMap.class)) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      for (String key : Members.keys(value)) {
        map.put(convert(key, argument(type, 0)), property(value, key, argument(type, 1)));
      }
      return map;
    }
    if (!JavaClasses.isBean(raw) || Modifier.isAbstract(raw.getModifiers())) {
      return null;
    }
    try {
      return raw.isRecord() ? record(value, raw) : bean(value, raw);
    } catch (NoSuchMethodException noConstructor) {
      throw Failures.of(
          raw.getSimpleName() + " has no constructor without parameters", noConstructor);
    } catch (ReflectiveOperationException failure) {
      throw JavaObjects.failure("new " + raw.getSimpleName(), failure);
    }
  }

  private Object array(List<@Nullable Object> list, Type type, Class<?> raw) {
    Type element =
        type instanceof GenericArrayType generic
            ? generic.getGenericComponentType()
            : raw.getComponentType();
    Object array = Array.newInstance(raw.getComponentType(), list.size());
    int index = 0;
    for (Object item : list) {
      Array.set(array, index++, convert(item, element));
    }
    return array;
  }

  private @Nullable Object collection(List<@Nullable Object> list, Type element, Class<?> raw) {
    Collection<@Nullable Object> result;
    if (raw.isAssignableFrom(ArrayList.class)) {
      result = new ArrayList<>();
    } else if (raw.isAssignableFrom(LinkedHashSet.class)) {
      result = new LinkedHashSet<>();
    } else {
      return null;
    }
    list.forEach(item -> result.add(convert(item, element)));
    return result;
  }

  private Object record(Object value, Class<?> raw) throws ReflectiveOperationException {
    RecordComponent[] components = raw.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      arguments[i] = property(value, components[i].getName(), components[i].getGenericType());
    }
    Constructor<?> constructor = raw.getDeclaredConstructor(types);
    constructor.trySetAccessible();
    return constructor.newInstance(arguments);
  }

  private Object bean(Object value, Class<?> raw) throws ReflectiveOperationException {
    Constructor<?> constructor = raw.getDeclaredConstructor();
    constructor.trySetAccessible();
    Object bean = constructor.newInstance();
    fill(bean, value);
    return bean;
  }

  /** Converts all before it sets any, so a value that does not fit leaves the bean as it was. */
  void fill(Object bean, Object value) {
    Map<AnnotatedElement, @Nullable Object> settings = new LinkedHashMap<>();
    List<String> readOnly = new ArrayList<>();
    for (String key : Members.keys(value)) {
      AnnotatedElement writer = JavaClasses.writer(bean.getClass(), key);
      if (writer != null) {
        settings.put(writer, property(value, key, JavaObjects.writtenType(writer)));
      } else if (Values.isObject(Members.get(value, key, zone))) {
        readOnly.add(key);
      }
    }
    try {
      for (Map.Entry<AnnotatedElement, @Nullable Object> setting : settings.entrySet()) {
        JavaObjects.write(bean, setting.getKey(), setting.getValue());
      }
    } catch (ReflectiveOperationException failure) {
      throw JavaObjects.failure("filling " + bean.getClass().getSimpleName(), failure);
    }
    readOnly.forEach(key -> fillPart(bean, key, value));
  }

  /** A list, map or bean that has only a getter is changed in place, if it lets itself be. */
  @SuppressWarnings("unchecked") // the content has been converted to the getter's own type
  private void fillPart(Object bean, String key, Object value) {
    AnnotatedElement reader = JavaClasses.reader(bean.getClass(), key);
    Object part = reader == null ? null : JavaObjects.get(bean, key, zone);
    Object wanted = Members.get(value, key, zone);
    if (reader == null || part == null || wanted == null || Values.deepEquals(part, wanted)) {
      return;
    }
    Type type = JavaObjects.readType(reader);
    Failures.checkDepth(++depth);
    try {
      if (part instanceof Collection<?>
          && property(value, key, type) instanceof Collection<?> all) {
        ((Collection<Object>) part).clear();
        ((Collection<Object>) part).addAll(all);
      } else if (part instanceof Map<?, ?> && property(value, key, type) instanceof Map<?, ?> all) {
        ((Map<Object, Object>) part).clear();
        ((Map<Object, Object>) part).putAll(all);
      } else if (Members.isContainer(part) && !(part instanceof Record)) {
        fill(part, wanted);
      }
    } catch (UnsupportedOperationException derived) {
      // The bean computes this property from others.
    } finally {
      depth--;
    }
  }

  private @Nullable Object property(Object owner, String key, Type type) {
    try {
      return convert(Members.get(owner, key, zone), type);
    } catch (FormworkException failure) {
      // A value that contains itself would name the same keys hundreds of times.
      throw depth > 10 ? failure : Failures.of(key + ": " + failure.getMessage(), failure);
    }
  }
}
