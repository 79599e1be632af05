package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.ExposedElement;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.ModelList;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code ng-ref}: puts the element's component, another controller or itself into the scope. */
final class NgRef implements Directive {
  private static final String NAME = "ngRef";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).priority(-1);
  }

  @Override
  public Link compile(TemplateElement element) {
    String component = element.markup().key();
    return element.withExpression(NAME, place -> context -> publish(place, component, context));
  }

  private static void publish(Expression place, String component, LinkContext context) {
    Element element = context.element();
    Object referent = referent(element, component, context.attributes().text("ngRefRead"));
    if (!place.isAssignable()) {
      throw new FormworkException("nonassign", "ng-ref cannot assign to \"" + place.text() + "\"");
    }
    Scope scope = context.scope();
    place.assign(scope, referent);
    element.onDestroy(
        () -> {
          if (Values.same(place.evaluate(scope), referent)) {
            place.assign(scope, null);
          }
        });
  }

  private static Object referent(Element element, String component, @Nullable String wanted) {
    Object controller = element.controller(wanted == null ? component : wanted);
    if (controller != null) {
      return controller;
    }
    if (wanted != null && !wanted.equals("$element")) {
      throw new FormworkException(
          "noctrl", "ng-ref-read names \"" + wanted + "\", which is no controller of this element");
    }
    ModelList wrapper = new ModelList(); // As in AngularJS, the element itself is ref[0].
    wrapper.add(new ExposedElement(element));
    return wrapper;
  }
}
