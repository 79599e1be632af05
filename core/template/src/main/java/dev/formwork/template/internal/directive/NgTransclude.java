package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.Slots;
import dev.formwork.template.internal.link.TemplateElement;

/** {@code ng-transclude}: shows what was written inside a component, or else its own content. */
final class NgTransclude implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngTransclude")
        .with(Trait.ELEMENT, Trait.CLASS, Trait.TRANSCLUDES_CONTENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    return context -> {
      Slots slots =
          context
              .slots()
              .orElseThrow(
                  () ->
                      new FormworkException(
                          "orphan",
                          "ng-transclude must be in the template of a component that transcludes"));
      String slot = slotOf(context.attributes());
      if (!slots.declares(slot)) {
        throw new FormworkException("noslot", "the component has no slot \"" + slot + "\"");
      }
      Scope scope = context.scope();
      Element target = context.element();
      slots
          .content(slot)
          .map(content -> content.appendTo(slots.newScope(scope), target))
          .orElseGet(() -> context.transclusion().appendTo(scope, target))
          .link();
    };
  }

  private static String slotOf(Attributes attributes) {
    String slot = attributes.text("ngTransclude");
    // XHTML has no attributes without values, so there it is ng-transclude="ng-transclude".
    if (slot == null || slot.isEmpty() || slot.equals("ng-transclude")) {
      slot = attributes.text("ngTranscludeSlot");
    }
    return slot == null ? Slots.DEFAULT : slot;
  }
}
