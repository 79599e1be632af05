package dev.formwork.standard.internal;

import dev.formwork.form.Check;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** What min, max and step share on number and range fields. */
final class Numbers {
  /** A range field moves its value into its bounds and onto its steps, so it cannot break them. */
  static final Check KEPT_BY_THE_SLIDER = (model, view) -> Verdict.valid();

  private Numbers() {}

  /** A range field heeds only the plain attribute. */
  static boolean isLimited(Declaration field, String name, String ngName) {
    return switch (field.type()) {
      case "number" -> Limit.isStated(field, name) || field.has(ngName);
      case "range" -> Limit.isStated(field, name);
      default -> false;
    };
  }

  /** Returns the number that a limit starts with, or NaN. */
  static Double read(@Nullable Object written) {
    return written instanceof Double number ? number : Values.parseFloat(written);
  }
}
