package dev.formwork.general;

import dev.formwork.general.internal.AlphanumericRule;
import dev.formwork.general.internal.BlacklistRule;
import dev.formwork.general.internal.DecimalRule;
import dev.formwork.general.internal.DigitsRule;
import dev.formwork.general.internal.ExpressionRule;
import dev.formwork.general.internal.IntegerRule;
import dev.formwork.general.internal.ItemsRule;
import dev.formwork.general.internal.MatchRule;
import dev.formwork.general.internal.OneOfRule;
import dev.formwork.general.internal.PasswordStrengthRule;
import dev.formwork.general.internal.TimeRule;
import dev.formwork.general.internal.UniqueRule;
import dev.formwork.rule.FieldPlugin;
import java.util.List;

/**
 * The general rules, for a program that runs without a container:
 *
 * <pre>{@code
 * Digest digest = Digest.builder().plugins(Plugins.of(GeneralRules.all())).build();
 * }</pre>
 */
public final class GeneralRules {
  private GeneralRules() {}

  /** Returns every rule of this bundle. Each finds its own messages. */
  public static List<FieldPlugin> all() {
    return List.of(
        new MatchRule(),
        new BlacklistRule(),
        new OneOfRule(),
        new AlphanumericRule(),
        new PasswordStrengthRule(),
        new DigitsRule(),
        new IntegerRule(),
        new DecimalRule(),
        TimeRule.past(),
        TimeRule.future(),
        ItemsRule.min(),
        ItemsRule.max(),
        new UniqueRule(),
        ExpressionRule.errors(),
        ExpressionRule.warnings());
  }
}
