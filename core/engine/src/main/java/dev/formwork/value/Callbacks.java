package dev.formwork.value;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a model function stand where Java wants a functional interface. */
final class Callbacks {
  private Callbacks() {}

  static boolean canImplement(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  static Object implement(Class<?> type, ModelFunction function, ZoneId zone) {
    InvocationHandler handler =
        (proxy, method, given) -> {
          Object[] arguments = given == null ? new Object[0] : given;
          if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          if (method.getDeclaringClass() != Object.class) {
            return call(function, method, arguments, zone);
          }
          return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> "a function as " + type.getSimpleName();
          };
        };
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  private static @Nullable Object call(
      ModelFunction function, Method method, Object[] arguments, ZoneId zone) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Object argument : arguments) {
      values.add(FromJava.adopt(argument, zone));
    }
    Object result = Values.call(function, Undefined.VALUE, values, zone);
    return method.getReturnType() == void.class
        ? null
        : new ToJava(zone).convert(result, method.getGenericReturnType());
  }
}
