package dev.formwork.template.internal.directive;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.view.View;

/** {@code fw-save-draft}: a click asks for a draft to be stored, and never submits. */
final class SaveDraft implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("fwSaveDraft");
  }

  @Override
  public Link compile(TemplateElement element) {
    return Link.before(
        context -> {
          Element button = context.element();
          Scope scope = context.scope();
          if (button.is("button") || button.is("input")) {
            button.setAttribute("type", "button"); // Or Enter in a field would press it.
          }
          button.on(
              "click",
              click -> {
                click.preventDefault();
                scope.apply(() -> scope.emit(View.SAVE_DRAFT));
              });
        });
  }
}
