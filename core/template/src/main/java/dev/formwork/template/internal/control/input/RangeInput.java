package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.template.internal.control.browser.FieldText;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.Values;
import java.util.List;

/**
 * A slider. It cannot show a value that is missing, out of bounds or between steps, so wherever it
 * comes to rest is written back to the model as if the user had moved it there.
 */
final class RangeInput {
  private static final List<String> LIMITS = List.of("min", "max", "step");

  private RangeInput() {}

  static void bind(Element field, Attributes attributes, ModelController model) {
    NumberInput.bind(field, attributes, model, "range");
    Runnable showText = model.renderer();
    model.setRenderer(
        () -> {
          showText.run();
          model.setViewValue(FieldText.value(field));
        });
    for (String limit : LIMITS) {
      if (attributes.isInterpolated(limit) && !Values.isUndefined(attributes.get(limit))) {
        // The model is rendered before the attribute is, and must not be cut to a default limit.
        field.setAttribute(limit, attributes.text(limit));
        attributes.observe(limit, unused -> limitChanged(field, model, limit));
      }
    }
  }

  private static void limitChanged(Element field, ModelController model, String limit) {
    if (Values.same(model.modelValue(), Double.NaN)) {
      return;
    }
    String position = FieldText.value(field);
    double number = Values.toNumber(position);
    if (limit.equals("max") && Values.parseFloat(field.getAttribute(limit)) < number) {
      model.setViewValue(
          number); // The maximum is below the minimum, which AngularJS gives as a number.
    } else if (!position.equals(model.viewValue())) {
      model.setViewValue(position);
    }
  }
}
