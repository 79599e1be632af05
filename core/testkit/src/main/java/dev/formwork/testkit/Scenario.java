package dev.formwork.testkit;

import dev.formwork.problem.Location;
import dev.formwork.testkit.internal.script.Entry;
import dev.formwork.testkit.internal.script.UnplayableException;
import java.util.Map;
import java.util.function.Function;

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

  /** Hands the definition to {@code work}, whose failures become this scenario's. */
  <T> T blamedFor(Function<Entry, T> work) {
    try {
      return work.apply(new Entry("", definition));
    } catch (UnplayableException e) {
      throw new ScenarioException(this, String.valueOf(e.getMessage()), null);
    } catch (RuntimeException e) {
      throw new ScenarioException(this, "it ended with " + e, e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
