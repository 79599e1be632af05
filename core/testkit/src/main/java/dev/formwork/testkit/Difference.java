package dev.formwork.testkit;

/**
 * One place where a scenario did not do what its {@code expected} list says.
 *
 * @param scenario the scenario's name
 * @param step 0 for the snapshot after loading, 1 for the one after the first step, and so on
 * @param key the place in the snapshot, such as {@code text} or {@code fields[2].checked}
 * @param wanted the expected value as JSON, or {@code nothing} if there should be none
 * @param got the observed value, written the same way
 */
public record Difference(String scenario, int step, String key, String wanted, String got) {
  @Override
  public String toString() {
    String when = step == 0 ? "after loading" : "step " + step;
    return "%s: %s: %s: wanted %s, got %s".formatted(scenario, when, key, wanted, got);
  }
}
