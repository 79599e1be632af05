package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.expression.ExpressionException;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;

/**
 * {@code ng-repeat}: keeps a copy of the element, in a new scope, for each item of a collection.
 */
final class NgRepeat implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngRepeat")
        .priority(1000)
        .with(Trait.TRANSCLUDES_ELEMENT, Trait.MULTI_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    RepeatClause clause;
    try {
      clause = RepeatClause.parse(element);
    } catch (ExpressionException failure) {
      return element.failWhenLinked("ngRepeat", failure);
    } catch (FormworkException failure) {
      return element.failWhenCompiled("ngRepeat", failure);
    }
    Watch watch = Watch.of(clause.collection()).collection().at(element.location("ngRepeat"));
    Link link =
        context -> {
          context.checked(clause.collection());
          context.node().document().noteRepetition(context.node(), context.scope(), clause.text());
          context.scope().watch(watch, new RepeatedRows(clause, context));
        };
    Expression identity = clause.identity();
    return identity == null ? link : element.requiringFilters(identity, link);
  }
}
