package dev.formwork.standard;

import dev.formwork.rule.FieldPlugin;
import dev.formwork.standard.internal.EmailRule;
import dev.formwork.standard.internal.MaxLengthRule;
import dev.formwork.standard.internal.MaxRule;
import dev.formwork.standard.internal.MinLengthRule;
import dev.formwork.standard.internal.MinRule;
import dev.formwork.standard.internal.PatternRule;
import dev.formwork.standard.internal.RequiredRule;
import dev.formwork.standard.internal.StepRule;
import dev.formwork.standard.internal.UrlRule;
import java.util.List;

/**
 * The standard rules, for a program that runs without a container:
 *
 * <pre>{@code
 * Digest digest = Digest.builder().plugins(Plugins.of(StandardRules.all())).build();
 * }</pre>
 */
public final class StandardRules {
  private StandardRules() {}

  /** Returns required, minlength, maxlength, pattern, min, max, step, email and url. */
  public static List<FieldPlugin> all() {
    return List.of(
        new RequiredRule(),
        new MinLengthRule(),
        new MaxLengthRule(),
        new PatternRule(),
        new MinRule(),
        new MaxRule(),
        new StepRule(),
        new EmailRule(),
        new UrlRule());
  }
}
