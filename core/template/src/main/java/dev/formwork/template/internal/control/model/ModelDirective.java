package dev.formwork.template.internal.control.model;

import dev.formwork.form.Control;
import dev.formwork.form.FormController;
import dev.formwork.form.ModelController;
import dev.formwork.form.ModelOptions;
import dev.formwork.problem.FormworkException;
import dev.formwork.rule.FieldPlugins;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.Set;

/**
 * {@code ng-model}: gives any element a model controller, puts that into the form around it, and
 * lets the rule plugins attach to it. What the element shows is up to its own directive.
 */
public final class ModelDirective implements Directive {
  private static final String NAME = "ngModel";

  /** The controller that another directive on the element needs. */
  static ModelController required(LinkContext context, String directive) {
    ModelController model = context.element().controller(ModelController.class);
    if (model == null) {
      throw new FormworkException(
          Link.MISSING_CONTROLLER, directive + " needs ng-model on the same element");
    }
    return model;
  }

  static void leaveForm(Control control) {
    FormController form = control.parent();
    // When everything goes at once, nobody is left to see the form's validity follow.
    if (form != null && !control.scope().digest().isClosed()) {
      form.remove(control);
    }
  }

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).priority(1);
  }

  @Override
  public Link compile(TemplateElement element) {
    element.expectExpressions(NAME, "ngTrueValue", "ngFalseValue");
    return new ModelLink(new ControlName(element, "name"), ElementDeclaration.namesOf(element));
  }

  private record ModelLink(ControlName name, Set<String> attributeNames) implements Link {
    @Override
    public void construct(LinkContext context) {
      Scope scope = context.scope();
      ModelController model =
          new ModelController(
              scope, name.in(scope), context.expression(NAME), context.location(NAME));
      context.element().setController(NAME, model);
      StateClasses.follow(model, context.element());
    }

    @Override
    public void pre(LinkContext context) {
      ModelController model = required(context, NAME);
      ModelOptions options = context.inherited(ModelOptions.class);
      if (options != null) {
        model.setOptions(options);
      }
      model.requireWritable();
      FormController form = context.inherited(FormController.class);
      if (form != null) {
        form.add(model);
      }
      name.follow(context, model::rename);
    }

    @Override
    public void post(LinkContext context) {
      Element element = context.element();
      ModelController model = required(context, NAME);
      ControlEvents.follow(model, element);
      FieldPlugins plugins =
          FieldPlugins.attach(model, new ElementDeclaration(context, attributeNames, model));
      element.document().controlLinked(element);
      context
          .scope()
          .onDestroy(
              () -> {
                leaveForm(model);
                plugins.remove();
              });
    }
  }
}
