package dev.formwork.testkit;

import dev.formwork.scope.Meter;
import java.util.List;

/**
 * What a scenario costs, as a {@link Profiler} found. Times are warm medians in microseconds. They
 * end at the changes of the view tree, so they leave out the network and the user interface.
 *
 * @param name the scenario's
 * @param watchers how many the form has once it has loaded
 * @param load what opening the form costs
 * @param stepMicros the average of the steps' times; 0 if there are none
 * @param steps what each step costs
 * @param readings the work of each expression's watchers in one round of the steps
 * @param reloaded whether each round needed a fresh form, because the steps cannot be repeated
 * @param errors the first few different errors that the form reported
 */
public record Profile(
    String name,
    int watchers,
    Load load,
    double stepMicros,
    List<Step> steps,
    List<Meter.Reading> readings,
    boolean reloaded,
    List<String> errors) {

  /**
   * What it costs to compile and link the template and run the first digest.
   *
   * @param micros the time
   * @param passes the passes of the digest
   * @param evaluations how often a watcher ran
   * @param readings the work of each expression's watchers
   */
  public record Load(double micros, long passes, long evaluations, List<Meter.Reading> readings) {}

  /**
   * What one step costs.
   *
   * @param description what it does, such as {@code type "7" on .quantity}
   * @param micros the time from its event to the last change of the view tree
   * @param passes the passes of the digest
   * @param evaluations how often a watcher ran
   * @param changes how many changes a user interface is sent
   */
  public record Step(
      String description, double micros, long passes, long evaluations, long changes) {}
}
