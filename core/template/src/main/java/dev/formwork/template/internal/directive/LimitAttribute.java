package dev.formwork.template.internal.directive;

import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.value.ModelPattern;
import dev.formwork.value.Values;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code ng-min} and its kin: give a limit the value of an expression. {@code ng-pattern} also
 * takes a regular expression between slashes.
 *
 * @param name one of {@link Attributes#ALIASES}
 */
record LimitAttribute(String name) implements Directive {
  private static final Pattern LITERAL = Pattern.compile("/(.+)/([a-z]*)");

  @Override
  public Definition definition() {
    return Definition.attribute(name).priority(100);
  }

  @Override
  public Link compile(TemplateElement element) {
    String written = Objects.requireNonNullElse(element.attribute(name), "");
    ModelPattern fixed = Spelling.isInterpolated(written) ? null : literalIn(written);
    if (fixed != null) {
      return context -> context.attributes().set(name, fixed);
    }
    AttributeWatch watch = new AttributeWatch(element, name);
    return context -> {
      Attributes attributes = context.attributes();
      ModelPattern filledIn = literalIn(Values.toText(attributes.get(name)));
      if (filledIn == null) {
        watch.start(context, (value, before) -> attributes.set(name, value));
      } else {
        attributes.set(name, filledIn);
      }
    };
  }

  private @Nullable ModelPattern literalIn(String text) {
    if (!name.equals("ngPattern")) {
      return null;
    }
    Matcher literal = LITERAL.matcher(text);
    return literal.matches() ? ModelPattern.compile(literal.group(1), literal.group(2)) : null;
  }
}
