package dev.formwork.scope;

import java.time.Duration;

/** A timer that stops when its scope is destroyed. */
final class ScopedTimer implements Registration {
  private final Scope scope;
  private Registration timer = Registration.NONE;
  private Registration tie = Registration.NONE;

  ScopedTimer(Scope scope) {
    this.scope = scope;
  }

  Registration once(Duration delay, Runnable task) {
    Runnable last =
        () -> {
          tie.remove();
          task.run();
        };
    return tied(scope.digest().timeout(delay, last));
  }

  Registration repeatedly(Duration period, Runnable task) {
    return tied(scope.digest().interval(period, task));
  }

  private Registration tied(Registration started) {
    timer = started;
    if (scope.isDestroyed()) {
      timer.remove();
    } else {
      tie = scope.onDestroy(timer::remove);
    }
    return this;
  }

  @Override
  public void remove() {
    scope
        .digest()
        .access(
            () -> {
              timer.remove();
              tie.remove();
              return true;
            });
  }
}
