package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.template.internal.dom.ChoiceSource;
import dev.formwork.template.internal.dom.DomEvent;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.Values;
import dev.formwork.view.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A radio button, which is on while the model is the very value that it stands for. */
final class RadioInput {
  private final Element button;
  private final Attributes attributes;
  private final ModelController model;

  private RadioInput(Element button, Attributes attributes, ModelController model) {
    this.button = button;
    this.attributes = attributes;
    this.model = model;
  }

  static void bind(Element button, Attributes attributes, ModelController model) {
    RadioInput input = new RadioInput(button, attributes, model);
    button.on("change", input::changed);
    ChoiceSource offering = () -> List.of(new Choice(button, true, input.value()));
    button.setController(ChoiceSource.KEY, offering);
    model.setRenderer(input::render);
    attributes.observe("value", unused -> input.render());
  }

  private void changed(DomEvent event) {
    if (button.isChecked()) {
      model.setViewValue(value(), event.type());
    }
  }

  private void render() {
    button.document().behaviour().setChecked(button, Values.same(value(), model.viewValue()));
  }

  private @Nullable Object value() {
    Object value = attributes.get("value");
    String trim = attributes.text("ngTrim");
    boolean trims = trim == null || !Values.trim(trim).equals("false");
    return trims && value instanceof String text ? Values.trim(text) : value;
  }
}
