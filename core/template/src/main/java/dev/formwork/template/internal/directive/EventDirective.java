package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.problem.Location;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.Map;

/**
 * {@code ng-click} and its kin: apply an expression, which can read {@code $event}, to each event.
 *
 * @param name the directive's name
 * @param type the event's DOM name
 */
record EventDirective(String name, String type) implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute(name);
  }

  @Override
  public Link compile(TemplateElement element) {
    return element.withExpression(name, handler -> context -> listen(handler, context));
  }

  private void listen(Expression handler, LinkContext context) {
    Scope scope = context.scope();
    Element target = context.element();
    Location location = context.location(name);
    target.on(
        type,
        event ->
            scope.apply(
                () -> {
                  try {
                    handler.evaluate(scope, Map.of("$event", event));
                  } catch (RuntimeException failure) {
                    target.document().report(failure, location);
                  }
                }));
  }
}
