package dev.formwork.standard.internal;

import dev.formwork.form.Check;
import dev.formwork.form.Verdict;
import dev.formwork.rule.Declaration;
import dev.formwork.rule.Field;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.value.ModelDate;
import dev.formwork.value.Values;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bound on a number, a date or a time. A limit that cannot be read is none. */
abstract class BoundRule implements FieldPlugin {
  private static final Set<String> DATE_TYPES =
      Set.of("date", "datetime-local", "month", "time", "week");

  private final String name;
  private final String ngName;

  BoundRule(String name, String ngName) {
    this.name = name;
    this.ngName = ngName;
  }

  abstract boolean allows(double value, double limit);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean appliesTo(Declaration field) {
    return Numbers.isLimited(field, name, ngName)
        || (DATE_TYPES.contains(field.type())
            && (Limit.isStated(field, name) || field.has(ngName)));
  }

  @Override
  public final void attach(Field field) {
    field.addCheck(
        name,
        switch (field.declaration().type()) {
          case "number" -> onNumbers(field);
          case "range" -> Numbers.KEPT_BY_THE_SLIDER;
          default -> onDates(field);
        });
  }

  private Check onNumbers(Field field) {
    Limit<Double> limit = new Limit<>(field, name, ngName, Numbers::read);
    return (model, view) ->
        field.controller().isEmpty(view)
                || limit.value().isNaN()
                || allows(Values.toNumber(view), limit.value())
            ? Verdict.valid()
            : Verdict.invalid().with("limit", limit.value());
  }

  private Check onDates(Field field) {
    Limit<@Nullable ModelDate> limit =
        new Limit<@Nullable ModelDate>(field, name, ngName, written -> readDate(field, written));
    return (model, view) -> {
      ModelDate bound = limit.value();
      if (bound == null || !Values.isTruthy(model)) {
        return Verdict.valid();
      }
      ModelDate date = readDate(field, model);
      if (date != null && (!date.isValid() || allows(date.time(), bound.time()))) {
        return Verdict.valid();
      }
      boolean asText = limit.written() instanceof String && !isDay(field);
      Object shown = asText ? Values.display(limit.written()) : bound;
      return Verdict.invalid().variant("date").with("limit", shown);
    };
  }

  private static boolean isDay(Field field) {
    return field.declaration().type().equals("date");
  }

  private static @Nullable ModelDate readDate(Field field, @Nullable Object written) {
    Object value = written instanceof String text ? field.declaration().parse(text) : written;
    return value instanceof ModelDate date && (date.isValid() || value == written) ? date : null;
  }
}
