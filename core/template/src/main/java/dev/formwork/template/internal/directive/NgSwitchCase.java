package dev.formwork.template.internal.directive;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import java.util.List;
import java.util.regex.Pattern;

/**
 * {@code ng-switch-when} and {@code ng-switch-default}: offer the element to the switch around it.
 */
record NgSwitchCase(String name) implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute(name)
        .priority(1200)
        .with(Trait.CLASS, Trait.TRANSCLUDES_ELEMENT, Trait.MULTI_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    List<String> labels = labels(element);
    return context -> {
      SwitchCases cases = context.inherited(SwitchCases.class);
      if (cases == null) {
        throw new FormworkException(
            Link.MISSING_CONTROLLER, Names.kebabCase(name) + " must be inside an ng-switch");
      }
      cases.add(labels, context);
    };
  }

  private List<String> labels(TemplateElement element) {
    String text = name.equals("ngSwitchWhen") ? element.attribute(name) : null;
    if (text == null) {
      return List.of();
    }
    String separator = element.attribute("ngSwitchWhenSeparator");
    if (separator == null) {
      return List.of(text);
    }
    return List.of(text.split(Pattern.quote(separator), separator.isEmpty() ? 0 : -1));
  }
}
