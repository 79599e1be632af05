package dev.formwork.standard.internal;

/** {@code max} and {@code ng-max}, on number, range, date and time fields. */
public final class MaxRule extends BoundRule {
  /** Makes the rule. */
  public MaxRule() {
    super("max", "ngMax");
  }

  @Override
  public int order() {
    return -2;
  }

  @Override
  boolean allows(double value, double limit) {
    return value <= limit;
  }
}
