package dev.formwork.rule;

import dev.formwork.form.Verdict;
import dev.formwork.plugin.Names;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A rule that answers at once. It applies to each field that has the attribute of its name, here
 * {@code <input ng-model="zip" postcode>}, and its name is its key in {@code $error}:
 *
 * <pre>{@code
 * public final class PostcodeRule implements Rule {
 *   public String name() {
 *     return "postcode";
 *   }
 *
 *   public Verdict check(Input input) {
 *     return Verdict.of(input.text().matches("\\d{5}"));
 *   }
 * }
 * }</pre>
 */
@ConsumerType
public interface Rule extends ValueRule {
  /** Judges a value. It must not block; one that has to wait is an {@link AsyncRule}. */
  Verdict check(Input input);

  @Override
  default void attach(Field field) {
    RuleUse use = new RuleUse(this, field);
    field.addCheck(
        Names.camelCase(name()),
        (model, view) -> use.skips(view) ? Verdict.valid() : check(new Input(use, model, view)));
  }
}
