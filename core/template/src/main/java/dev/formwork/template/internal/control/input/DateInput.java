package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.form.ModelOptions;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.control.syntax.DateSyntax;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.ModelDate;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An input whose model is a date, or null while it is empty. Its text is wall-clock time in the
 * zone of the {@code timezone} option, or else in the user's. The parts of a date that the text
 * does not name are kept from the date that the model last gave the field.
 */
public final class DateInput {
  private static final Pattern INSTANT =
      Pattern.compile("\\d{4,}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d+(?:Z|[+-]\\d\\d:\\d\\d)");
  private static final Pattern QUOTES = Pattern.compile("^\"(.*)\"$");
  private static final Pattern ZERO_SECONDS = Pattern.compile("(?::00)?(?:\\.000)?$");

  private final ModelController model;
  private final DateSyntax syntax;
  private @Nullable ModelDate shown;
  private @Nullable Object shownTimezone;

  private DateInput(ModelController model, DateSyntax syntax) {
    this.model = model;
    this.syntax = syntax;
  }

  static void bind(Element field, Attributes attributes, ModelController model, DateSyntax syntax) {
    TextInput.bindTyped(field, attributes, model, syntax.errorKey());
    DateInput input = new DateInput(model, syntax);
    model.addParser(input::parse);
    model.addFormatter(input::format);
  }

  /**
   * Reads a {@code min} or {@code max}: text in the field's own syntax, or what interpolating a
   * date gives. Anything else is undefined.
   */
  public static Object parseLimit(String limit, DateSyntax syntax, ModelController model) {
    String text = QUOTES.matcher(limit).replaceFirst("$1");
    Optional<LocalDateTime> wallClock =
        syntax != DateSyntax.WEEK && INSTANT.matcher(text).matches()
            ? Optional.of(ModelDate.parse(text))
                .filter(ModelDate::isValid)
                .map(date -> date.atZone(model.scope().zone()).toLocalDateTime())
            : syntax.parse(text, DateSyntax.EPOCH);
    return wallClock.<Object>map(time -> dateAt(time, model)).orElse(Undefined.VALUE);
  }

  private @Nullable Object parse(@Nullable Object text) {
    if (model.isEmpty(text)) {
      return null;
    }

    return syntax
        .parse(Values.toText(text), keptParts())
        .<Object>map(time -> dateAt(time, model))
        .orElseGet(() -> ModelController.badInput(syntax.errorKey()));
  }

  /** If the {@code timezone} option has changed since, the old one no longer shifts them. */
  private LocalDateTime keptParts() {
    if (shown == null || !shown.isValid()) {
      return DateSyntax.EPOCH;
    }
    if (Values.same(shownTimezone, model.options().option("timezone"))) {
      return wallClock(shown);
    }
    ZoneId zone = Values.isTruthy(shownTimezone) ? ZoneOffset.UTC : model.scope().zone();
    return shown.atZone(zone).toLocalDateTime();
  }

  private String format(@Nullable Object value) {
    if (Values.isTruthy(value) && !(value instanceof ModelDate)) {
      throw FormworkException.quoting(
          "datefmt",
          "%s must be a date for its field to show it, but is "
              .formatted(model.expression().text()),
          Values.describe(value),
          "");
    }
    shown = value instanceof ModelDate date && date.isValid() ? date : null;
    if (shown == null) {
      return "";
    }
    ModelOptions options = model.options();
    shownTimezone = options.option("timezone");
    if (Values.isTruthy(shownTimezone)) {
      // With this option, AngularJS does not see later changes inside the date.
      shown = new ModelDate(shown.time());
    }
    String text =
        options.option("timeSecondsFormat") instanceof String seconds
            ? syntax.format(wallClock(shown), seconds)
            : syntax.format(wallClock(shown));
    return syntax.hasClock() && Values.isTruthy(options.option("timeStripZeroSeconds"))
        ? ZERO_SECONDS.matcher(text).replaceFirst("")
        : text;
  }

  private LocalDateTime wallClock(ModelDate date) {
    return date.atZone(model.zone()).toLocalDateTime();
  }

  private static ModelDate dateAt(LocalDateTime wallClock, ModelController model) {
    return ModelDate.of(wallClock.atZone(model.zone()).toInstant());
  }
}
