package dev.formwork.template.internal.control.model;

import dev.formwork.form.ModelController;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.ModelList;
import dev.formwork.value.Undefined;
import dev.formwork.value.Values;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code ng-list}: the model is a list of texts, which the field shows with a separator. */
public final class ListDirective implements Directive {
  private static final String NAME = "ngList";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME).priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    return context -> {
      ModelController model = ModelDirective.required(context, "ng-list");
      String written = context.attributes().text(NAME);
      String joint = written == null || written.isEmpty() ? ", " : written;
      boolean trims = !"false".equals(context.attributes().text("ngTrim"));
      Pattern separator = Pattern.compile(trims ? Values.trim(joint) : joint, Pattern.LITERAL);
      model.addParser(text -> split(text, separator, trims));
      model.addFormatter(list -> join(list, joint));
      model.setEmptiness(
          value -> !Values.isTruthy(value) || !Values.isTruthy(Values.property(value, "length")));
    };
  }

  private static ModelList split(@Nullable Object text, Pattern separator, boolean trims) {
    ModelList items = new ModelList();
    if (Values.isTruthy(text)) {
      separator
          .splitAsStream(Values.toText(text))
          .filter(item -> !item.isEmpty())
          .forEach(item -> items.add(trims ? Values.trim(item) : item));
    }
    return items;
  }

  private static Object join(@Nullable Object value, String joint) {
    List<?> items = Values.asList(value);
    if (items == null) {
      return Undefined.VALUE;
    }
    return items.stream()
        .map(item -> Values.isNullish(item) ? "" : Values.toText(item))
        .collect(Collectors.joining(joint));
  }
}
