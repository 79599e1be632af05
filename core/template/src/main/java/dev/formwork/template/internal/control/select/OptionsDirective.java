package dev.formwork.template.internal.control.select;

import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.control.syntax.WhiteSpace;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * {@code ng-options}: makes a select's options from a collection. Of the options that the template
 * wrote, only the first with an empty value is kept.
 */
public final class OptionsDirective implements Directive {
  private static final String NAME = "ngOptions";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).with(Definition.Trait.TERMINAL);
  }

  @Override
  public Link compile(TemplateElement element) {
    String text = Objects.requireNonNullElse(element.attribute(NAME), "");
    try {
      return generate(Comprehension.parse(text, part -> element.expression(NAME, part)), element);
    } catch (FormworkException malformed) {
      Link failure = element.failWhenLinked(NAME, malformed);
      return context -> {
        context.element().clear();
        failure.post(context);
      };
    }
  }

  private static Link generate(Comprehension source, TemplateElement element) {
    MarkupElement written = emptyOptionOf(element.markup());
    Transclusion.Source emptyOption = written == null ? null : element.compile(written);
    return context -> {
      Element list = context.element();
      BoundSelect select = list.controller(BoundSelect.class);
      if (select == null) {
        throw new FormworkException(
            Link.MISSING_CONTROLLER, "ng-options needs a select with ng-model");
      }
      GeneratedChoices choices = new GeneratedChoices(source, select, list, context.scope());
      select.useChoices(choices);
      list.clear();
      source.parts().forEach(context::checked);
      if (emptyOption != null) {
        select.promiseEmptyOption();
        context.bind(emptyOption).appendTo(context.scope(), list).link();
      }
      choices.watch(context.location(NAME));
    };
  }

  private static @Nullable MarkupElement emptyOptionOf(MarkupElement select) {
    for (Markup child : select.children()) {
      if (child instanceof MarkupElement option && option.tag().equals("option")) {
        String text = WhiteSpace.collapse(OptionDirective.textOf(option));
        if (option.values().getOrDefault("value", text).isEmpty()) {
          return option;
        }
      }
    }
    return null;
  }
}
