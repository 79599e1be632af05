package dev.formwork.template.internal.control.select;

import dev.formwork.form.ModelController;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.ChoiceSource;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;

/** A {@code select} with {@code ng-model}. */
public final class SelectDirective implements Directive {
  @Override
  public Definition definition() {
    return Definition.element("select").priority(1);
  }

  @Override
  public Link compile(TemplateElement element) {
    return Link.before(SelectDirective::bind);
  }

  private static void bind(LinkContext context) {
    Element element = context.element();
    ModelController model = element.controller(ModelController.class);
    if (model == null) {
      return;
    }
    Scope scope = context.scope();
    boolean multiple = Values.isTruthy(context.attributes().get("multiple"));
    BoundSelect select = new BoundSelect(element, scope, model, multiple);
    element.setController("select", select);
    element.setController(ChoiceSource.KEY, (ChoiceSource) select::offered);
    model.setRenderer(select::render);
    element.on(
        "change",
        event -> {
          select.removeUnknownOption();
          scope.apply(() -> model.setViewValue(select.read()));
        });
    if (multiple) {
      model.setEmptiness(
          value -> !Values.isTruthy(value) || Values.same(Values.property(value, "length"), 0.0));
      // The model watcher misses an item that is pushed into the same list.
      Watch items = Watch.tracked("the chosen options", unused -> model.viewValue()).collection();
      scope.watch(items.at(context.location("ngModel")), (now, before) -> select.render());
    }
  }
}
