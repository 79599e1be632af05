package dev.formwork.template.internal.directive;

import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** {@code ng-class}, and the two that apply only to every other row of a repeat. */
record NgClass(String name, NgClass.Rows rows) implements Directive {
  /** The rows to which the directive applies. */
  enum Rows {
    ALL,
    ODD,
    EVEN
  }

  @Override
  public Definition definition() {
    return Definition.attribute(name).with(Trait.CLASS);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch classes = new AttributeWatch(element, name, value -> value.map(NgClass::textOf));
    if (rows == Rows.ALL) {
      return context -> {
        ClassClaim claim = new ClassClaim(context.element(), true);
        classes.start(context, (text, before) -> claim.want(Values.display(text)));
      };
    }
    // People count rows from one, so the odd ones have an even index.
    long remainder = rows == Rows.ODD ? 0 : 1;
    Watch applies =
        Watch.of("$index")
            .map(index -> ((long) Values.toNumber(index) & 1) == remainder)
            .at(element.location(name));
    return context -> {
      ClassClaim claim = new ClassClaim(context.element(), false);
      context.scope().watch(applies, (now, before) -> claim.setActive(Values.isTruthy(now)));
      classes.start(context, (text, before) -> claim.want(Values.display(text)));
    };
  }

  /** Flattens text, a list, or an object whose true properties name classes. */
  private static String textOf(@Nullable Object value) {
    if (!Values.isObject(value)) {
      return Values.isTruthy(value) ? Values.toText(value) : "";
    }
    StringJoiner names = new StringJoiner(" ");
    List<?> items = Values.asList(value);
    if (items != null) {
      items.forEach(
          item ->
              names.add(
                  Values.isObject(item) || Values.isNullish(item)
                      ? textOf(item)
                      : Values.toText(item)));
    } else {
      for (String key : Values.keys(value)) {
        if (Values.isTruthy(Values.property(value, key))) {
          names.add(key);
        }
      }
    }
    return names.toString();
  }
}
