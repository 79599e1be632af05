package dev.formwork.value;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.FormworkException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods of one name on one Java object, as a function.
 *
 * <p>As in JavaScript, missing arguments are undefined and spare ones are ignored. Overloads are
 * tried from the best fit down (the right number of parameters, then the fewest conversions), and
 * the first that can take the arguments is called.
 */
record JavaMethod(Object target, List<Method> overloads) implements ZonedFunction {
  private static final int WRONG_COUNT = 1000;

  @Override
  public @Nullable Object call(Call call) {
    if (!JavaClasses.isJdkValue(target.getClass())) {
      Tracking.poll("calls a Java method");
    }
    FormworkException firstMismatch = null;
    for (Method method : byFit(call.arguments())) {
      @Nullable Object[] arguments;
      try {
        arguments = convert(method, call);
      } catch (FormworkException mismatch) {
        firstMismatch = firstMismatch == null ? mismatch : firstMismatch;
        continue;
      }
      return invoke(method, arguments);
    }
    Objects.requireNonNull(firstMismatch);
    throw Failures.of("cannot call " + name() + ": " + firstMismatch.getMessage(), firstMismatch);
  }

  boolean isLambdaOf(Class<?> type) {
    return target.getClass().isHidden() && type.isInstance(target);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // two equal beans are still two beans
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaMethod method
        && target == method.target
        && overloads.equals(method.overloads);
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(target) + overloads.hashCode();
  }

  private String name() {
    Method method = overloads.get(0);
    return method.getDeclaringClass().getSimpleName() + "." + method.getName();
  }

  private List<Method> byFit(List<@Nullable Object> arguments) {
    return overloads.size() == 1
        ? overloads
        : overloads.stream().sorted(Comparator.comparingInt(m -> misfit(m, arguments))).toList();
  }

  private static int misfit(Method method, List<@Nullable Object> arguments) {
    Class<?>[] types = method.getParameterTypes();
    int misfit =
        method.isVarArgs()
            ? WRONG_COUNT / 2
            : WRONG_COUNT * Math.abs(types.length - arguments.size());
    for (int i = 0; i < Math.min(types.length, arguments.size()); i++) {
      misfit += misfit(JavaScalars.box(types[i]), arguments.get(i));
    }
    return method.isBridge() ? misfit + WRONG_COUNT / 4 : misfit;
  }

  private static int misfit(Class<?> type, @Nullable Object argument) {
    if (type == Object.class) {
      return 2;
    }
    if (argument instanceof Double && Number.class.isAssignableFrom(type)) {
      return type == Double.class ? 0 : 1;
    }
    return type.isInstance(argument) ? 0 : 3;
  }

  private static @Nullable Object[] convert(Method method, Call call) {
    Type[] types = method.getGenericParameterTypes();
    @Nullable Object[] converted = new Object[types.length];
    ToJava conversion = new ToJava(call.zone());
    for (int i = 0; i < types.length; i++) {
      boolean gathers = method.isVarArgs() && i == types.length - 1;
      converted[i] = conversion.convert(gathers ? call.rest(i) : call.argument(i), types[i]);
    }
    return converted;
  }

  private @Nullable Object invoke(Method method, @Nullable Object[] arguments) {
    try {
      Object result = method.invoke(target, arguments);
      return method.getReturnType() == void.class ? Undefined.VALUE : result;
    } catch (ReflectiveOperationException failure) {
      throw JavaObjects.failure(name(), failure);
    }
  }
}
