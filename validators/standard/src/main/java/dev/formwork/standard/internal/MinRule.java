package dev.formwork.standard.internal;

/** {@code min} and {@code ng-min}, on number, range, date and time fields. */
public final class MinRule extends BoundRule {
  /** Makes the rule. */
  public MinRule() {
    super("min", "ngMin");
  }

  @Override
  public int order() {
    return -3;
  }

  @Override
  boolean allows(double value, double limit) {
    return value >= limit;
  }
}
