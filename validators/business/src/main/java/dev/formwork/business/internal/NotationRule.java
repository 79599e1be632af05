package dev.formwork.business.internal;

import dev.formwork.form.Verdict;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A rule for values that can be written in several ways, one of which is canonical.
 *
 * <p>A subclass only reads a text. From that come a parser, which gives the model the canonical
 * form, and a check. The parser passes on what it cannot read, so that the check refuses it with a
 * reason, and {@code allowInvalid} keeps working. The formatter sees only values that come from the
 * model, so what the user typed is never rewritten. A list is treated item by item.
 */
abstract class NotationRule implements FieldPlugin {
  /** No notation comes near this length, so anything longer is refused unread. */
  private static final int LONGEST = 1000;

  /** Stands for such a text, so that each rule refuses it in its own words. */
  private static final String UNREADABLE = "?";

  private final String name;

  NotationRule(String name) {
    this.name = name;
  }

  /** Reads a text that is not empty. A mistake in the options throws. */
  abstract Reading read(String text, RuleOptions options);

  /** Writes a value from the model as people expect to see it. */
  String write(String value, RuleOptions options) {
    return value;
  }

  /** Picks what the check reads. */
  @Nullable Object judged(@Nullable Object modelValue, @Nullable Object viewValue) {
    return modelValue;
  }

  @Override
  public final String name() {
    return name;
  }

  /** Parses before the rules that have no say in the order, so that they get the canonical form. */
  @Override
  public final int order() {
    return -1;
  }

  @Override
  public final void attach(Field field) {
    if (Set.of("number", "range").contains(field.declaration().type())) {
      throw new FormworkException(
          FormworkException.OTHER,
          "a number field loses digits; use type=\"text\" with an inputmode");
    }
    RuleOptions options = new RuleOptions(name, field);
    field.addParser(value -> convert(value, text -> canonical(text, options)));
    field.addFormatter(value -> convert(value, text -> write(text, options)));
    field.addCheck(name, (model, view) -> check(judged(model, view), options));
    for (String attribute : field.declaration().attributeNames()) {
      if (attribute.startsWith(name)) {
        follow(field, attribute);
      }
    }
  }

  /** With other options the same text may mean something else, so it is parsed again. */
  private static void follow(Field field, String attribute) {
    String[] known = {Values.display(field.declaration().attribute(attribute))};
    field.observe(
        attribute,
        value -> {
          if (!Values.display(value).equals(known[0])) {
            known[0] = Values.display(value);
            field.controller().recheck(true);
          }
        });
  }

  private String canonical(String text, RuleOptions options) {
    return Objects.requireNonNullElse(read(text, options).canonical(), text);
  }

  private Verdict check(@Nullable Object value, RuleOptions options) {
    List<@Nullable Object> items = Values.asList(value);
    for (Object item : items == null ? Collections.singletonList(value) : items) {
      String text = Values.display(item);
      String bounded = text.length() > LONGEST ? UNREADABLE : text;
      Verdict verdict = text.isEmpty() ? Verdict.valid() : read(bounded, options).verdict();
      if (verdict.outcome() != Verdict.Outcome.VALID) {
        return verdict;
      }
    }
    return Verdict.valid();
  }

  private static @Nullable Object convert(@Nullable Object value, UnaryOperator<String> step) {
    List<@Nullable Object> items = Values.asList(value);
    if (items == null) {
      return convertOne(value, step);
    }
    List<@Nullable Object> converted = new ArrayList<>();
    items.forEach(item -> converted.add(convertOne(item, step)));
    return converted.equals(items) ? value : Values.fromJava(converted);
  }

  private static @Nullable Object convertOne(@Nullable Object value, UnaryOperator<String> step) {
    String text = value instanceof String || value instanceof Double ? Values.display(value) : "";
    try {
      return text.isEmpty() || text.length() > LONGEST ? value : step.apply(text);
    } catch (FormworkException badOption) {
      // The check meets the same mistake, reports it and leaves the field not checked.
      return value;
    }
  }
}
