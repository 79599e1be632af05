package dev.formwork.template.internal.control.select;

import dev.formwork.expression.Expression;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.control.syntax.WhiteSpace;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.value.Values;
import java.util.Objects;
import java.util.function.Function;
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
    Function<LinkContext, OptionsClause> source = sourceOf(element);
    MarkupElement written = emptyOptionOf(element.markup());
    Transclusion.Source emptyOption = written == null ? null : element.compile(written);
    return context -> {
      Element list = context.element();
      BoundSelect select = list.controller(BoundSelect.class);
      if (select == null) {
        throw new FormworkException(
            Link.MISSING_CONTROLLER, "ng-options needs a select with ng-model");
      }
      list.clear();
      if (emptyOption != null) {
        select.promiseEmptyOption();
      }
      OptionsClause comprehension = source.apply(context);
      comprehension.parts().forEach(context::checked);
      GeneratedChoices choices = new GeneratedChoices(comprehension, select, list, context.scope());
      select.useChoices(choices);
      if (emptyOption != null) {
        context.bind(emptyOption).appendTo(context.scope(), list).link();
      }
      choices.watch(context.location(NAME));
    };
  }

  /** All copies of the element share one comprehension, unless braces give each its own text. */
  private static Function<LinkContext, OptionsClause> sourceOf(TemplateElement element) {
    String text = Objects.requireNonNullElse(element.attribute(NAME), "");
    if (Spelling.isInterpolated(text)) {
      return context ->
          OptionsClause.parse(Values.display(context.attributes().get(NAME)), Expression::parse);
    }
    try {
      OptionsClause shared = OptionsClause.parse(text, part -> element.expression(NAME, part));
      return context -> shared;
    } catch (FormworkException malformed) {
      element.failWhenLinked(NAME, malformed);
      String code = malformed.code();
      String message = String.valueOf(malformed.getMessage());
      return context -> {
        throw new FormworkException(code, message);
      };
    }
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
