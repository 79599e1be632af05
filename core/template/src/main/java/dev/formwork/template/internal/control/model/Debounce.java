package dev.formwork.template.internal.control.model;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import java.time.Duration;
import java.util.function.Function;

/** Runs the last task that it was given, once there has been quiet for a while. */
final class Debounce {
  private static final int MAX_MILLIS = 60_000;

  private final Scope scope;
  private final Duration delay;
  private Registration timer = Registration.NONE;

  Debounce(Scope scope, Duration delay) {
    this.scope = scope;
    this.delay = delay;
  }

  /**
   * Makes a link with the milliseconds that an attribute states, or one that says what is wrong.
   */
  static Link withDelay(
      TemplateElement element, String key, Duration fallback, Function<Duration, Link> link) {
    String written = element.attribute(key);
    if (written == null) {
      return link.apply(fallback);
    }
    String text = written.strip();
    if (text.matches("\\d{1,5}") && Integer.parseInt(text) <= MAX_MILLIS) {
      return link.apply(Duration.ofMillis(Integer.parseInt(text)));
    }
    String message = "a delay is 0 to %d milliseconds, not \"%s\"".formatted(MAX_MILLIS, text);
    return element.failWhenLinked(key, new FormworkException("delay", message));
  }

  void restart(Runnable task) {
    cancel();
    timer = scope.timeout(delay, task);
  }

  void cancel() {
    timer.remove();
    timer = Registration.NONE;
  }
}
