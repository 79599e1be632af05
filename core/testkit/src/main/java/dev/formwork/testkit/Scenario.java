package dev.formwork.testkit;

import dev.formwork.problem.Location;
import java.util.Map;

/**
 * One entry of a {@link ScenarioFile}. It can be played any number of times; each play starts from
 * a fresh copy of its model.
 */
public final class Scenario {
  private final String name;
  private final Location location;
  private final Map<?, ?> definition;

  Scenario(String name, Location location, Map<?, ?> definition) {
    this.name = name;
    this.location = location;
    this.definition = definition;
  }

  /** The name that its author gave it. */
  public String name() {
    return name;
  }

  /** Where it starts in its file. */
  public Location location() {
    return location;
  }

  Map<?, ?> definition() {
    return definition;
  }

  @Override
  public String toString() {
    return name;
  }
}
