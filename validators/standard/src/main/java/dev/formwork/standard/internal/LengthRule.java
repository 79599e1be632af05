package dev.formwork.standard.internal;

import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** A bound on the length of a text, in UTF-16 units as a browser counts, or of a list. */
abstract class LengthRule implements FieldPlugin {
  private final String name;
  private final String ngName;

  LengthRule(String name, String ngName) {
    this.name = name;
    this.ngName = ngName;
  }

  /** The length is NaN for a value that has none; the limit is -1 when it is not a number. */
  abstract boolean allows(double length, double limit);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean appliesTo(Declaration field) {
    return Limit.isDeclared(field, name, ngName);
  }

  @Override
  public final void attach(Field field) {
    Limit<Double> limit = new Limit<>(field, name, ngName, LengthRule::read);
    field.addCheck(
        name,
        (model, view) -> {
          if (field.controller().isEmpty(view) || allows(lengthOf(view), limit.value())) {
            return Verdict.valid();
          }
          Verdict verdict = Verdict.invalid().with("limit", limit.value());
          return view instanceof String ? verdict : verdict.variant("items");
        });
  }

  private static double lengthOf(@Nullable Object value) {
    return value instanceof String text
        ? text.length()
        : Values.toNumber(Values.property(value, "length"));
  }

  private static Double read(@Nullable Object written) {
    double limit = Values.parseInt(written);
    return Double.isNaN(limit) ? -1 : limit;
  }
}
