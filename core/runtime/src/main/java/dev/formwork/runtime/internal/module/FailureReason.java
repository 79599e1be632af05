package dev.formwork.runtime.internal.module;

import com.google.inject.CreationException;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import java.lang.reflect.InvocationTargetException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Says in one line why a module did not start. */
public final class FailureReason {
  private FailureReason() {}

  /** Looks through Guice's and reflection's wrappers to what the module's author has to mend. */
  public static String of(Throwable failure) {
    if (failure instanceof CreationException creation) {
      return of(creation.getErrorMessages());
    }
    if (failure instanceof ProvisionException provision) {
      return of(provision.getErrorMessages());
    }
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError)) {
      return of(cause);
    }
    String message = failure.getMessage();
    if (failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException) {
      return "a class is neither in the bundle nor named in its Import-Package: " + message;
    }
    if (message != null && isDeliberate(failure)) {
      return oneLine(message);
    }
    StackTraceElement[] stack = failure.getStackTrace();
    return oneLine(failure + (stack.length == 0 ? "" : " at " + stack[0]));
  }

  private static String of(Collection<Message> messages) {
    return messages.stream().map(FailureReason::of).distinct().collect(Collectors.joining("; "));
  }

  private static String of(Message message) {
    Throwable cause = message.getCause();
    if (cause != null) {
      return of(cause);
    }
    List<Object> sources = message.getSources();
    return oneLine(
        message.getMessage() + (sources.isEmpty() ? "" : " (at " + sources.get(0) + ")"));
  }

  /** Whether somebody wrote the message. The JVM's own make no sense without type and place. */
  private static boolean isDeliberate(Throwable failure) {
    return !(failure instanceof Error
        || failure instanceof ReflectiveOperationException
        || failure instanceof NullPointerException
        || failure instanceof ClassCastException
        || failure instanceof ArithmeticException
        || failure instanceof IndexOutOfBoundsException);
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", " ");
  }
}
