package dev.formwork.check;

import dev.formwork.template.spi.Controller;
import dev.formwork.value.Exposed;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One {@code ng-controller}.
 *
 * @param provided whether a plugin has this name
 * @param members the names of its methods and properties; null if they cannot be known
 */
record ControllerUse(
    String name, @Nullable String alias, boolean provided, @Nullable Set<String> members) {
  private static final Pattern ACCESSOR = Pattern.compile("(?:get|is|set)(\\p{Lu})(.*)");

  static ControllerUse of(String name, @Nullable String alias, Optional<Controller> plugin) {
    if (plugin.isEmpty()) {
      return new ControllerUse(name, alias, false, Set.of());
    }
    Optional<Class<?>> fixed =
        plugin
            .get()
            .type()
            .filter(type -> !Map.class.isAssignableFrom(type))
            .filter(type -> !Exposed.class.isAssignableFrom(type));
    return new ControllerUse(name, alias, true, fixed.map(ControllerUse::membersOf).orElse(null));
  }

  boolean mayHave(String member) {
    return members == null || members.contains(member);
  }

  Set<String> knownMembers() {
    return members == null ? Set.of() : members;
  }

  private static Set<String> membersOf(Class<?> type) {
    Set<String> names = new HashSet<>();
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass() != Object.class && !Modifier.isStatic(method.getModifiers())) {
        names.add(method.getName());
        Matcher accessor = ACCESSOR.matcher(method.getName());
        if (accessor.matches()) {
          names.add(accessor.group(1).toLowerCase(Locale.ROOT) + accessor.group(2));
          if (accessor.group(2).chars().limit(1).anyMatch(Character::isUpperCase)) {
            names.add(accessor.group(1) + accessor.group(2)); // getURL is the property URL.
          }
        }
      }
    }
    Stream.of(type.getFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .forEach(field -> names.add(field.getName()));
    return names;
  }
}
