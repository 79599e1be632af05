package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.control.syntax.NumberSyntax;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.Values;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An input whose model is a number, or null while it is empty. */
final class NumberInput {
  private NumberInput() {}

  static void bind(Element field, Attributes attributes, ModelController model, String errorKey) {
    TextInput.bindTyped(field, attributes, model, errorKey);
    model.addParser(text -> model.isEmpty(text) ? null : parse(text));
    model.addFormatter(value -> model.isEmpty(value) ? value : format(value, model));
  }

  private static Object parse(@Nullable Object text) {
    OptionalDouble number = NumberSyntax.parse(Values.toText(text));
    return number.isPresent() ? number.getAsDouble() : ModelController.badInput("number");
  }

  private static String format(@Nullable Object value, ModelController model) {
    if (!(value instanceof Number)) {
      throw FormworkException.quoting(
          "numfmt",
          "%s must be a number for its field to show it, but is "
              .formatted(model.expression().text()),
          Values.describe(value),
          "");
    }
    return Values.toText(value);
  }
}
