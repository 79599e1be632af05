package dev.formwork.general.internal;

import dev.formwork.form.ModelController;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Field;
import dev.formwork.rule.Input;
import dev.formwork.rule.Rule;
import dev.formwork.scope.Watch;
import dev.formwork.value.Values;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code min-items} and {@code max-items}. The list stays in the model, and may change in place.
 */
public final class ItemsRule implements Rule {
  private final boolean least;

  private ItemsRule(boolean least) {
    this.least = least;
  }

  /** Returns {@code min-items}. */
  public static ItemsRule min() {
    return new ItemsRule(true);
  }

  /** Returns {@code max-items}. */
  public static ItemsRule max() {
    return new ItemsRule(false);
  }

  @Override
  public String name() {
    return least ? "min-items" : "max-items";
  }

  @Override
  public boolean checksEmpty() {
    return true;
  }

  @Override
  public void attach(Field field) {
    Rule.super.attach(field);
    ModelController controller = field.controller();
    field.watch(
        Watch.tracked(name(), scope -> (double) count(controller.parsedValue())),
        (count, previous) -> controller.validate());
  }

  @Override
  public Verdict check(Input input) {
    int count = count(input.value());
    int limit = Numbers.limit(input).orElse(count);
    return Verdict.of(least ? count >= limit : count <= limit).with("limit", limit).keepingValue();
  }

  /** A group of check boxes is an object, whose truthy properties count. */
  private static int count(@Nullable Object value) {
    List<@Nullable Object> items = value instanceof String ? null : Values.asList(value);
    if (items != null) {
      return items.size();
    }
    if (value instanceof Map<?, ?> boxes) {
      return (int) boxes.values().stream().filter(Values::isTruthy).count();
    }
    return Values.display(value).isEmpty() ? 0 : 1;
  }
}
