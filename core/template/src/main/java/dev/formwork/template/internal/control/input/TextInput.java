package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.template.internal.control.browser.Controls;
import dev.formwork.template.internal.control.browser.FieldText;
import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.DomEvent;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.value.Values;
import java.util.function.Consumer;

/** Carries text between a field and its controller. Number and date inputs build on this. */
final class TextInput implements Consumer<DomEvent>, Runnable {
  private final Element field;
  private final Attributes attributes;
  private final ModelController model;
  private final boolean password;
  private final boolean hidesBadInput;

  private TextInput(
      Element field, Attributes attributes, ModelController model, boolean hidesBadInput) {
    this.field = field;
    this.attributes = attributes;
    this.model = model;
    this.password = Controls.typeOf(field) == InputType.PASSWORD;
    this.hidesBadInput = hidesBadInput;
  }

  /** Binds a field whose model is its text. */
  static void bind(Element field, Attributes attributes, ModelController model) {
    new TextInput(field, attributes, model, false).connect();
    model.addFormatter(value -> model.isEmpty(value) ? value : Values.toText(value));
  }

  /** Binds a field that can hold bad input, which is then an error under {@code errorKey}. */
  static void bindTyped(
      Element field, Attributes attributes, ModelController model, String errorKey) {
    new TextInput(field, attributes, model, true).connect();
    model.setHidesBadInput();
    model.addParser(
        value -> FieldText.hasBadInput(field) ? ModelController.badInput(errorKey) : value);
  }

  private void connect() {
    field.on("input", this);
    field.on("change", this);
    model.setRenderer(this);
  }

  /** Takes in an edit. */
  @Override
  public void accept(DomEvent event) {
    String text = FieldText.value(field);
    if (!password && !"false".equals(attributes.get("ngTrim"))) {
      text = Values.trim(text);
    }
    if (!text.equals(model.viewValue()) || (hidesBadInput && text.isEmpty())) {
      model.setViewValue(text, event.type());
    }
  }

  /** Renders the view value. */
  @Override
  public void run() {
    Object value = model.viewValue();
    String text = model.isEmpty(value) ? "" : Values.toText(value);
    if (!text.equals(FieldText.value(field))) {
      FieldText.set(field, text);
    }
  }
}
