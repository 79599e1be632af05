package dev.formwork.testkit;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import org.jspecify.annotations.Nullable;

/** A scenario file cannot be read, or one of its scenarios cannot be played. */
public final class ScenarioException extends FormworkException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  ScenarioException(Location location, String reason) {
    super("scenario", location + ": " + reason);
    this.reason = reason;
  }

  ScenarioException(Scenario scenario, String reason, @Nullable Throwable cause) {
    super("scenario", scenario.location() + ": \"" + scenario.name() + "\": " + reason, cause);
    this.reason = reason;
  }

  /** What is wrong, without the place that {@link #getMessage()} starts with. */
  public String reason() {
    return reason;
  }
}
