package dev.formwork.template.internal.control.input;

import dev.formwork.form.ModelController;
import dev.formwork.template.internal.control.syntax.DateSyntax;
import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;

/** An {@code input} or {@code textarea} with {@code ng-model}, bound as its type asks. */
public final class InputDirective implements Directive {
  private final String tag;

  /** Makes the directive of one of the two elements. */
  public InputDirective(String tag) {
    this.tag = tag;
  }

  @Override
  public Definition definition() {
    return Definition.element(tag);
  }

  @Override
  public Link compile(TemplateElement element) {
    if (tag.equals("input") && "hidden".equals(element.attribute("type"))) {
      // Or a browser would put the old value back when the user returns to the page.
      return Link.before(context -> context.element().setAttribute("autocomplete", "off"));
    }
    return element.attribute("ngModel") == null ? Link.NONE : Link.before(InputDirective::bind);
  }

  private static void bind(LinkContext context) {
    Element field = context.element();
    ModelController model = field.controller(ModelController.class);
    if (model == null) {
      return;
    }
    Attributes attributes = context.attributes();
    InputType type = InputType.of(attributes.text("type"));
    DateSyntax dates = type.dateSyntax();
    if (dates != null) {
      DateInput.bind(field, attributes, model, dates);
      return;
    }
    switch (type) {
      case NUMBER -> NumberInput.bind(field, attributes, model, "number");
      case RANGE -> RangeInput.bind(field, attributes, model);
      case CHECKBOX -> CheckboxInput.bind(field, attributes, model);
      case RADIO -> RadioInput.bind(field, attributes, model);
      case HIDDEN, FILE, BUTTON, SUBMIT, RESET -> {}
      default -> TextInput.bind(field, attributes, model);
    }
  }
}
