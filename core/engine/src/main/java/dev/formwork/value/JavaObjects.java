package dev.formwork.value;

import dev.formwork.internal.tracking.Tracking;
import dev.formwork.problem.FormworkException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes the properties of beans and records, as far as {@link JavaClasses} allows. */
final class JavaObjects {
  private JavaObjects() {}

  static @Nullable Object get(Object target, String key, ZoneId zone) {
    AnnotatedElement reader = JavaClasses.reader(target.getClass(), key);
    if (reader == null) {
      List<Method> overloads = JavaClasses.methods(target.getClass(), key);
      return overloads.isEmpty() ? Undefined.VALUE : new JavaMethod(target, overloads);
    }
    poll(target);
    try {
      Object value =
          reader instanceof Method getter ? getter.invoke(target) : ((Field) reader).get(target);
      return FromJava.adopt(value, zone);
    } catch (ReflectiveOperationException failure) {
      throw failure(target.getClass().getSimpleName() + "." + key, failure);
    }
  }

  static void set(Object target, String key, @Nullable Object value, ZoneId zone) {
    AnnotatedElement writer = JavaClasses.writer(target.getClass(), key);
    String name = target.getClass().getSimpleName() + "." + key;
    if (writer == null) {
      throw Failures.of("cannot set " + name + ": it has no public setter or field");
    }
    Object converted;
    try {
      converted = new ToJava(zone).convert(value, writtenType(writer));
    } catch (FormworkException unfit) {
      throw Failures.of("cannot set " + name + ": " + unfit.getMessage(), unfit);
    }
    try {
      write(target, writer, converted);
    } catch (ReflectiveOperationException failure) {
      throw failure("setting " + name, failure);
    }
  }

  static Type writtenType(AnnotatedElement writer) {
    return writer instanceof Method setter
        ? setter.getGenericParameterTypes()[0]
        : ((Field) writer).getGenericType();
  }

  static Type readType(AnnotatedElement reader) {
    return reader instanceof Method getter
        ? getter.getGenericReturnType()
        : ((Field) reader).getGenericType();
  }

  static void write(Object target, AnnotatedElement writer, @Nullable Object value)
      throws ReflectiveOperationException {
    if (writer instanceof Method setter) {
      setter.invoke(target, value);
    } else {
      ((Field) writer).set(target, value);
    }
  }

  /** Has the running watcher polled, unless the object cannot change. */
  static void poll(Object target) {
    if (!JavaClasses.isJdkValue(target.getClass())) {
      Tracking.poll("reads a Java object");
    }
  }

  /**
   * Counts a step into a container. Only beans count: a getter can make a new bean whenever it is
   * called, so a walk through them might never end.
   */
  static int deeper(Object container, int depth) {
    if (container instanceof Map || ListView.isList(container)) {
      return depth;
    }
    Failures.checkDepth(depth + 1);
    return depth + 1;
  }

  /** Returns what the application's code threw, named after {@code what} was being done. */
  static FormworkException failure(String what, ReflectiveOperationException failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    if (cause instanceof VirtualMachineError fatal && !(cause instanceof StackOverflowError)) {
      throw fatal;
    }
    return cause instanceof FormworkException known
        ? known
        : Failures.of(what + " failed: " + cause, cause);
  }
}
