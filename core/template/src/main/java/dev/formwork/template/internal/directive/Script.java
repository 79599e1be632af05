package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;

/** {@code <script>}: is never bound. With the type {@code text/ng-template} it can be included. */
final class Script implements Directive {

  @Override
  public Definition definition() {
    return Definition.element("script").with(Trait.TERMINAL);
  }

  @Override
  public Link compile(TemplateElement element) {
    String id = element.attribute("id");
    if (id == null || !"text/ng-template".equals(element.attribute("type"))) {
      return Link.NONE;
    }
    Transclusion.Source template = element.compileText();
    return context -> {
      context.defineTemplate(id, template);
      context.element().clear();
    };
  }
}
