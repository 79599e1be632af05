package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.form.FormController;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.Objects;

/**
 * {@code form} and {@code ng-form}: gathers the controls inside, joins the form around it, and is
 * published in the scope under its name.
 */
public final class FormDirective implements Directive {
  private final Definition definition;

  private FormDirective(Definition definition) {
    this.definition = definition;
  }

  /** The {@code form} element. */
  public static Directive form() {
    return new FormDirective(Definition.element("form"));
  }

  /** {@code ng-form}, which can be nested. */
  public static Directive ngForm() {
    return new FormDirective(
        Definition.element("ngForm").with(Definition.Trait.ATTRIBUTE, Definition.Trait.CLASS));
  }

  /** The controller that another directive on the element needs. */
  static FormController required(LinkContext context, String directive) {
    FormController form = context.element().controller(FormController.class);
    if (form == null) {
      throw new FormworkException(
          Link.MISSING_CONTROLLER, directive + " belongs on a form, or beside ng-form");
    }
    return form;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Link compile(TemplateElement element) {
    String key = Values.isTruthy(element.attribute("name")) ? "name" : "ngForm";
    return new FormLink(new ControlName(element, key), element.attribute("action") != null);
  }

  private record FormLink(ControlName name, boolean hasAction) implements Link {
    @Override
    public void construct(LinkContext context) {
      Element element = context.element();
      if (element.controller(FormController.class) != null) {
        throw new FormworkException(
            "multidir", "<" + element.tag() + "> is a form already, so it cannot take ng-form");
      }
      FormController form = new FormController(context.scope(), name.in(context.scope()));
      element.setController("form", form);
      StateClasses.follow(form, element);
    }

    @Override
    public void pre(LinkContext context) {
      Element element = context.element();
      FormController form = Objects.requireNonNull(element.controller(FormController.class));
      element.on("submit", event -> form.scope().apply(() -> submit(form)));
      FormController outer = context.enclosing(FormController.class);
      if (outer != null) {
        outer.add(form);
      }
      publish(form, form);
      if (name.isWritten()) {
        name.follow(context, newName -> rename(form, newName));
      }
      element.onDestroy(
          () -> {
            ModelDirective.leaveForm(form);
            publish(form, Undefined.VALUE);
          });
    }

    @Override
    public void post(LinkContext context) {
      context.element().document().controlLinked(context.element());
    }

    /**
     * AngularJS leaves a form with an action to the browser, which sends the text that it shows. So
     * such a form is not marked as submitted, but text that is being held back still counts.
     */
    private void submit(FormController form) {
      form.commitViewValue();
      if (!hasAction) {
        form.setSubmitted();
      }
    }

    private void rename(FormController form, String newName) {
      if (!newName.equals(form.name())) {
        publish(form, Undefined.VALUE);
        form.rename(newName);
        publish(form, form);
      }
    }

    /** Assigns to the form's name. One that is no place, such as {@code sign-up}, is skipped. */
    private void publish(FormController form, Object value) {
      if (!name.isWritten()) {
        return;
      }
      if (form.name().isEmpty()) {
        form.scope().setProperty("", value);
        return;
      }
      Expression place = name.asExpression(form.name());
      if (place.isAssignable()) {
        place.assign(form.scope(), value);
      }
    }
  }
}
