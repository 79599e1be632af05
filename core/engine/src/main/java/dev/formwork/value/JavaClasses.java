package dev.formwork.value;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URI;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what expressions may see of a Java class.
 *
 * <p>The rule is by allowance. A member is visible if it is public, not static, and declared either
 * by the application or by one of the JDK's value classes ({@code java.time} and a few more). So
 * {@code getClass}, {@code wait} and all of {@code Class}, {@code File} or {@code Thread} do not
 * exist. Types that lead to code (class loaders, reflection, the OSGi framework, the injector) show
 * nothing even when the application extends them, and members that return them are hidden.
 *
 * <p>What is learnt about a class is kept in {@link ClassValue}s, that is, inside the class itself,
 * and consists of JDK types only. It therefore keeps alive neither a plugin's class loader nor this
 * bundle's.
 */
final class JavaClasses {
  private static final List<Class<?>> JDK_VALUES =
      List.of(
          TemporalAccessor.class,
          TemporalAmount.class,
          ZoneId.class,
          UUID.class,
          URI.class,
          Locale.class,
          Currency.class);
  private static final List<Class<?>> LEAD_TO_CODE =
      List.of(
          Type.class,
          AnnotatedElement.class,
          ClassLoader.class,
          ModuleLayer.class,
          Thread.class,
          java.net.URL.class);
  private static final List<String> PACKAGES_THAT_LEAD_TO_CODE =
      List.of("java.lang.invoke", "java.lang.reflect", "org.osgi.", "com.google.inject");

  private static final ClassValue<Boolean> FORBIDDEN = perClass(JavaClasses::leadsToCode);
  private static final ClassValue<Boolean> IS_JDK_VALUE =
      perClass(type -> isJdk(type) && JDK_VALUES.stream().anyMatch(v -> v.isAssignableFrom(type)));
  private static final ClassValue<Map<String, List<Method>>> METHODS =
      perClass(JavaClasses::findMethods);
  private static final ClassValue<Map<String, AnnotatedElement>> READERS =
      perClass(JavaClasses::findReaders);
  private static final ClassValue<Map<String, AnnotatedElement>> WRITERS =
      perClass(JavaClasses::findWriters);
  private static final ClassValue<Boolean> OWN_TEXT = perClass(JavaClasses::declaresText);

  private JavaClasses() {}

  /** Says whether a class is the application's own, with properties to read. */
  static boolean isBean(Class<?> type) {
    return !isJdk(type) && !FORBIDDEN.get(type);
  }

  /** Says whether a class is one of the JDK's immutable values, such as a duration. */
  static boolean isJdkValue(Class<?> type) {
    return IS_JDK_VALUE.get(type);
  }

  /** Says whether someone wrote a {@code toString} for a class. */
  static boolean hasOwnText(Class<?> type) {
    return OWN_TEXT.get(type);
  }

  /** Returns property names: a record's components in their order, then the rest by name. */
  static List<String> keys(Class<?> type) {
    return List.copyOf(READERS.get(type).keySet());
  }

  /** Returns the getter or field that gives a property. */
  static @Nullable AnnotatedElement reader(Class<?> type, String property) {
    return READERS.get(type).get(property);
  }

  /** Returns the setter or field that takes a property. */
  static @Nullable AnnotatedElement writer(Class<?> type, String property) {
    return WRITERS.get(type).get(property);
  }

  static List<Method> methods(Class<?> type, String name) {
    return METHODS.get(type).getOrDefault(name, List.of());
  }

  /** Returns the method that a lambda implements, or null if the class is not a lambda's. */
  static @Nullable Method lambdaMethod(Class<?> type) {
    if (!type.isSynthetic() || !type.isHidden() || FORBIDDEN.get(type)) {
      return null;
    }
    return Arrays.stream(type.getInterfaces())
        .flatMap(implemented -> Arrays.stream(implemented.getMethods()))
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> !method.getName().equals("equals") && method.trySetAccessible())
        .findFirst()
        .orElse(null);
  }

  private static boolean isJdk(Class<?> type) {
    Module module = type.getModule();
    return module.isNamed()
        && (module.getName().startsWith("java.") || module.getName().startsWith("jdk."))
        && !java.lang.reflect.Proxy.isProxyClass(type);
  }

  private static boolean leadsToCode(Class<?> type) {
    if (type.isArray()) {
      return FORBIDDEN.get(type.getComponentType());
    }
    Class<?> parent = type.getSuperclass();
    return LEAD_TO_CODE.contains(type)
        || PACKAGES_THAT_LEAD_TO_CODE.stream().anyMatch(type.getPackageName()::startsWith)
        || (parent != null && parent != java.lang.reflect.Proxy.class && FORBIDDEN.get(parent))
        || Arrays.stream(type.getInterfaces()).anyMatch(FORBIDDEN::get);
  }

  private static boolean isVisible(java.lang.reflect.Member member, Class<?> result) {
    Class<?> owner = member.getDeclaringClass();
    return !Modifier.isStatic(member.getModifiers())
        && (!isJdk(owner) || isJdkValue(owner))
        && !FORBIDDEN.get(result);
  }

  private static Map<String, List<Method>> findMethods(Class<?> type) {
    Map<String, List<Method>> methods = new TreeMap<>();
    if (isBean(type) || isJdkValue(type)) {
      // A bridge is all that shows of a public method inherited from a class that is not public.
      Arrays.stream(type.getMethods())
          .filter(method -> isVisible(method, method.getReturnType()) && method.trySetAccessible())
          .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
          .forEach(m -> methods.computeIfAbsent(m.getName(), name -> new ArrayList<>()).add(m));
    }
    return methods;
  }

  private static Map<String, AnnotatedElement> findReaders(Class<?> type) {
    Map<String, AnnotatedElement> byName = new TreeMap<>();
    fields(type).forEach(field -> byName.put(field.getName(), field));
    byName.putAll(accessors(type, "get", m -> m.getParameterCount() == 0 && !isVoid(m)));
    byName.putAll(accessors(type, "is", m -> m.getParameterCount() == 0 && isBoolean(m)));
    Map<String, AnnotatedElement> readers = new LinkedHashMap<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        methods(type, component.getName()).stream()
            .filter(method -> method.getParameterCount() == 0)
            .findFirst()
            .ifPresent(accessor -> readers.put(component.getName(), accessor));
      }
    }
    byName.forEach(readers::putIfAbsent);
    return readers;
  }

  private static Map<String, AnnotatedElement> findWriters(Class<?> type) {
    Map<String, AnnotatedElement> writers = new HashMap<>();
    fields(type)
        .filter(field -> !Modifier.isFinal(field.getModifiers()))
        .forEach(field -> writers.put(field.getName(), field));
    writers.putAll(accessors(type, "set", method -> method.getParameterCount() == 1));
    writers.putAll(accessors(type, "set", method -> takesWhatGetterGives(type, method)));
    return writers;
  }

  private static boolean takesWhatGetterGives(Class<?> type, Method setter) {
    return setter.getParameterCount() == 1
        && methods(type, "g" + setter.getName().substring(1)).stream()
            .anyMatch(getter -> getter.getReturnType() == setter.getParameterTypes()[0]);
  }

  private static Stream<Field> fields(Class<?> type) {
    return Arrays.stream(type.getFields())
        .filter(field -> isBean(type) && isVisible(field, field.getType()))
        .filter(Field::trySetAccessible);
  }

  private static Map<String, Method> accessors(
      Class<?> type, String prefix, Predicate<Method> fits) {
    Map<String, Method> accessors = new HashMap<>();
    METHODS
        .get(type)
        .forEach(
            (name, overloads) -> {
              String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
              if (!rest.isEmpty() && !Character.isLowerCase(rest.charAt(0))) {
                overloads.stream()
                    .filter(fits)
                    .findFirst()
                    .ifPresent(method -> accessors.put(decapitalize(rest), method));
              }
            });
    return accessors;
  }

  /** As for JavaBeans: {@code Name} gives {@code name}, but {@code URL} stays. */
  private static String decapitalize(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static boolean isVoid(Method method) {
    return method.getReturnType() == void.class;
  }

  private static boolean isBoolean(Method method) {
    return method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class;
  }

  /** The {@code toString} that the compiler writes for a record is final. */
  private static boolean declaresText(Class<?> type) {
    return type == String.class
        || type == Double.class
        || type == Boolean.class
        || isJdkValue(type)
        || methods(type, "toString").stream()
            .filter(method -> method.getParameterCount() == 0)
            .anyMatch(method -> !(type.isRecord() && Modifier.isFinal(method.getModifiers())));
  }

  private static <T> ClassValue<T> perClass(Function<Class<?>, T> computation) {
    return new ClassValue<>() {
      @Override
      protected T computeValue(Class<?> type) {
        return computation.apply(type);
      }
    };
  }
}
