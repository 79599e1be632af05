package dev.formwork.rule;

import dev.formwork.value.Values;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The value that a rule is asked about, and the rule's parameter.
 *
 * <pre>{@code
 * public Verdict check(Input input) { // <input type="date" ng-model="start" notice="14">
 *   int days = input.parameter(Integer.class).orElse(1);
 *   LocalDate start = input.value(LocalDate.class).orElseThrow();
 *   LocalDate earliest = input.now().toLocalDate().plusDays(days);
 *   return Verdict.of(!start.isBefore(earliest)).with("earliest", earliest);
 * }
 * }</pre>
 */
public final class Input {
  private final RuleUse use;
  private final @Nullable Object modelValue;
  private final @Nullable Object viewValue;

  Input(RuleUse use, @Nullable Object modelValue, @Nullable Object viewValue) {
    this.use = use;
    this.modelValue = modelValue;
    this.viewValue = viewValue;
  }

  /** Returns the input as the user typed it, trimmed unless the field says otherwise. */
  public String text() {
    return Values.display(viewValue);
  }

  /** Returns what the field's parsers made of the input, as a model value. */
  public @Nullable Object value() {
    return modelValue;
  }

  /** Returns the parsed input as a {@code BigDecimal}, a {@code LocalDate}, a list and so on. */
  public <T> Optional<T> value(Class<T> type) {
    return convert(modelValue, type);
  }

  /**
   * Returns the value of the rule's own attribute, or nothing if it is empty. A value that cannot
   * be converted throws, which leaves the field not checked and tells the log why.
   */
  public <T> Optional<T> parameter(Class<T> type) {
    return convert(use.parameter(), type);
  }

  /** Returns the present value of another attribute of the field, such as an option of the rule. */
  public <T> Optional<T> attribute(String name, Class<T> type) {
    return convert(use.field.declaration().attribute(name), type);
  }

  /** Returns the locale in which the value is written: the user's, or a program's notation. */
  public Locale locale() {
    return use.field.scope().digest().notation();
  }

  /** Returns the locale in which messages are wanted. */
  public Locale language() {
    return use.field.scope().locale();
  }

  /** Returns the time on the form's clock, in the user's zone. */
  public ZonedDateTime now() {
    return use.field.scope().digest().timers().now().atZone(use.field.scope().zone());
  }

  /** Returns the field, and through it its controller and scope. */
  public Field field() {
    return use.field;
  }

  private <T> Optional<T> convert(@Nullable Object value, Class<T> type) {
    return Values.isNullish(value) || "".equals(value)
        ? Optional.empty()
        : Optional.ofNullable(Values.toJava(value, type, use.field.controller().zone()));
  }
}
