package dev.formwork.standard.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.Values;
import java.math.BigDecimal;

/** {@code step} and {@code ng-step}: a number must lie a whole number of steps from {@code min}. */
public final class StepRule implements FieldPlugin {
  @Override
  public String name() {
    return "step";
  }

  @Override
  public int order() {
    return -1;
  }

  @Override
  public boolean appliesTo(Declaration field) {
    return Numbers.isLimited(field, "step", "ngStep");
  }

  @Override
  public void attach(Field field) {
    if (field.declaration().type().equals("range")) {
      field.addCheck(name(), Numbers.KEPT_BY_THE_SLIDER);
      return;
    }
    Limit<Double> step = new Limit<>(field, "step", "ngStep", Numbers::read);
    Limit<Double> min = new Limit<>(field, "min", "ngMin", Numbers::read);
    field.addCheck(
        name(),
        (model, view) -> {
          double base = min.value().isNaN() ? 0 : min.value();
          if (field.controller().isEmpty(view)
              || step.value().isNaN()
              || isOnStep(Values.toNumber(view), base, step.value())) {
            return Verdict.valid();
          }
          Verdict verdict = Verdict.invalid().with("limit", step.value()).with("base", base);
          return isOnStep(0, base, step.value()) ? verdict : verdict.variant("from");
        });
  }

  /** Works on the numbers as they are written, in which 0.3 is three steps of 0.1. */
  private static boolean isOnStep(double value, double base, double step) {
    if (step == 0 || !Double.isFinite(value + base + step)) {
      return false;
    }
    BigDecimal distance = decimal(value).subtract(decimal(base));
    return distance.remainder(decimal(step)).signum() == 0;
  }

  private static BigDecimal decimal(double number) {
    return new BigDecimal(Values.toText(number));
  }
}
