package dev.formwork.bean.internal;

import dev.formwork.value.Exposed;
import dev.formwork.value.Values;
import java.util.Collection;
import java.util.Map;

/**
 * Remembers what is known of each class in that class itself, so that both go when its bundle does.
 * A validator factory never forgets a class, which is why none is shared.
 */
final class BeanTypes {
  private final ClassValue<BeanType> known = new PerClass();

  /** Says whether a class is an application's own, rather than a container or a model value. */
  static boolean isBean(Class<?> type) {
    return !type.isPrimitive()
        && !type.isArray()
        && !type.getName().startsWith("java.")
        && !type.getPackageName().equals(Values.class.getPackageName())
        && !Exposed.class.isAssignableFrom(type)
        && !Map.class.isAssignableFrom(type)
        && !Collection.class.isAssignableFrom(type);
  }

  BeanType of(Class<?> type) {
    return known.get(type);
  }

  private static final class PerClass extends ClassValue<BeanType> {
    @Override
    protected BeanType computeValue(Class<?> type) {
      return new BeanType(type);
    }
  }
}
