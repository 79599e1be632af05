package dev.formwork.deployer.internal.bundle;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.BundleException;

/**
 * A call into a bundle's own code, which may throw anything or never return. Each gets a new
 * thread, so one that hangs delays no other, and nothing of the bundle lingers in a thread-local.
 */
final class TimedCall {
  /** A step in a bundle's life cycle. */
  @FunctionalInterface
  interface Step {
    void run() throws BundleException;
  }

  private final FutureTask<Boolean> task;
  private final Thread thread;

  private TimedCall(String threadName, Step step) {
    task =
        new FutureTask<>(
            () -> {
              step.run();
              return true;
            });
    thread = new Thread(task, threadName);
    thread.setDaemon(true);
  }

  static TimedCall begin(String threadName, Step step) {
    var call = new TimedCall(threadName, step);
    call.thread.start();
    return call;
  }

  /**
   * Waits for the call and says what went wrong, if anything. Past the limit it is interrupted.
   *
   * @param doing what the bundle is doing, such as "starting"
   * @throws CancellationException if this thread is interrupted
   */
  Optional<JarFailure> await(Duration limit, String doing) {
    try {
      task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of(explain(e.getCause() == null ? e : e.getCause(), doing));
    } catch (TimeoutException e) {
      String place = placeIn(thread.getStackTrace());
      thread.interrupt();
      return Optional.of(
          JarFailure.hopeless(
              "it was still %s after %s s%s; do slow work on a thread of its own"
                  .formatted(doing, limit.toSeconds(), place)));
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException("the deployer is stopping");
    }
  }

  private static JarFailure explain(Throwable failure, String doing) {
    if (failure instanceof BundleException e && e.getType() == BundleException.RESOLVE_ERROR) {
      return JarFailure.curable("it cannot be wired to other bundles: " + e.getMessage());
    }
    Throwable thrown = failure;
    if (failure instanceof BundleException && failure.getCause() != null) {
      thrown = failure.getCause();
    }
    var words = new StringBuilder(doing + " it threw " + thrown);
    Throwable root = thrown;
    for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
      root = root.getCause();
    }
    if (!root.equals(thrown)) {
      words.append(", caused by ").append(root);
    }
    words.append(placeIn(root.getStackTrace()));
    if (root instanceof ClassNotFoundException) {
      words.append("; put that class in the jar, or its package in Import-Package");
    }
    return JarFailure.hopeless(words.toString());
  }

  /** The innermost frame that is neither the JDK's nor the container's. */
  private static String placeIn(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getModuleName() == null)
        .filter(frame -> !frame.getClassName().startsWith("org.apache.felix."))
        .findFirst()
        .filter(frame -> !frame.getClassName().startsWith(TimedCall.class.getName()))
        .map(frame -> " at " + frame)
        .orElse("");
  }
}
