package dev.formwork.standard.internal;

/** {@code minlength} and {@code ng-minlength}. */
public final class MinLengthRule extends LengthRule {
  /** Makes the rule. */
  public MinLengthRule() {
    super("minlength", "ngMinlength");
  }

  @Override
  boolean allows(double length, double limit) {
    return length >= limit;
  }
}
