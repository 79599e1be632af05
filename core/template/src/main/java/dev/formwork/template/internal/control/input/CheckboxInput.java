package dev.formwork.template.internal.control.input;

import dev.formwork.expression.Expression;
import dev.formwork.form.ModelController;
import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.ChoiceSource;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.Values;
import dev.formwork.view.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check box, whose model is one of two constants. It counts as empty while it is off. */
final class CheckboxInput {
  private CheckboxInput() {}

  static void bind(Element box, Attributes attributes, ModelController model) {
    Object on = constant(attributes, "ngTrueValue", true, model.scope());
    Object off = constant(attributes, "ngFalseValue", false, model.scope());
    box.on("change", event -> model.setViewValue(box.isChecked(), event.type()));
    model.setRenderer(
        () -> box.document().behaviour().setChecked(box, Values.isTruthy(model.viewValue())));
    ChoiceSource offering = () -> List.of(new Choice(box, true, on), new Choice(box, false, off));
    box.setController(ChoiceSource.KEY, offering);
    model.setEmptiness(Boolean.FALSE::equals);
    model.addFormatter(value -> Values.deepEquals(value, on));
    model.addParser(checked -> Values.isTruthy(checked) ? on : off);
  }

  private static @Nullable Object constant(
      Attributes attributes, String key, boolean fallback, Scope scope) {
    if (!attributes.has(key)) {
      return fallback;
    }
    Expression expression = attributes.expression(key);
    if (!expression.isConstant(scope)) {
      throw new FormworkException(
          "constexpr",
          "%s must be a constant such as 'yes' or 1, but is %s"
              .formatted(Names.kebabCase(key), expression.text()));
    }
    return expression.evaluate(scope);
  }
}
