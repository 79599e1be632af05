package dev.formwork.bean.internal;

import jakarta.validation.Constraint;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The properties of one class, and which have constraints. Reflection tells that much, so Hibernate
 * Validator is not loaded before there is a value to judge.
 */
final class BeanType {
  private static final Pattern GETTER = Pattern.compile("(?:get|is|has)(\\p{Lu}.*)");

  private final Class<?> type;
  private final Map<String, Type> properties = new LinkedHashMap<>();
  private final Map<String, BeanProperty> constrained = new HashMap<>();
  private @Nullable ClassValidator validator;

  BeanType(Class<?> type) {
    this.type = type;
    collect(type);
  }

  Collection<String> propertyNames() {
    return properties.keySet();
  }

  @Nullable Type typeOf(String property) {
    return properties.get(property);
  }

  @Nullable BeanProperty constrained(String property) {
    return constrained.get(property);
  }

  synchronized ClassValidator validator() {
    if (validator == null) {
      validator = new ClassValidator(type);
    }
    return validator;
  }

  private void collect(@Nullable Class<?> declaring) {
    if (declaring == null || !BeanTypes.isBean(declaring)) {
      return;
    }
    for (var field : declaring.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        add(field.getName(), field.getAnnotatedType(), field.getAnnotations());
      }
    }
    for (Method method : declaring.getDeclaredMethods()) {
      Matcher getter = GETTER.matcher(method.getName());
      if (getter.matches()
          && method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && !method.isSynthetic()) {
        add(
            decapitalise(getter.group(1)),
            method.getAnnotatedReturnType(),
            method.getAnnotations());
      }
    }
    collect(declaring.getSuperclass());
    Arrays.stream(declaring.getInterfaces()).forEach(this::collect);
  }

  private void add(String name, AnnotatedType declared, Annotation[] annotations) {
    Type first = properties.computeIfAbsent(name, unused -> declared.getType());
    if (hasConstraint(annotations) || hasConstraint(declared)) {
      constrained.putIfAbsent(name, new BeanProperty(this, name, first));
    }
  }

  private static boolean hasConstraint(AnnotatedType type) {
    return hasConstraint(type.getAnnotations())
        || (type instanceof AnnotatedParameterizedType generic
            && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                .anyMatch(BeanType::hasConstraint));
  }

  private static boolean hasConstraint(Annotation[] annotations) {
    return Arrays.stream(annotations)
        .map(Annotation::annotationType)
        .anyMatch(BeanType::isConstraint);
  }

  /** A repeated constraint comes wrapped in an annotation that holds an array of them. */
  private static boolean isConstraint(Class<?> annotation) {
    return annotation.isAnnotationPresent(Constraint.class)
        || Arrays.stream(annotation.getDeclaredMethods())
            .map(member -> member.getReturnType().getComponentType())
            .anyMatch(element -> element != null && element.isAnnotationPresent(Constraint.class));
  }

  private static String decapitalise(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
