package dev.formwork.standard.internal;

/** {@code maxlength} and {@code ng-maxlength}. A negative limit is none. */
public final class MaxLengthRule extends LengthRule {
  /** Makes the rule. */
  public MaxLengthRule() {
    super("maxlength", "ngMaxlength");
  }

  @Override
  boolean allows(double length, double limit) {
    return limit < 0 || length <= limit;
  }
}
