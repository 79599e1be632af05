package dev.formwork.template.internal.directive;

import dev.formwork.expression.Expression;
import dev.formwork.expression.Interpolation;
import dev.formwork.message.Messages;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.filter.TranslateFilter;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.MarkupText;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.value.Values;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code translate}: shows the providers' text for the key that is its value, or else its content.
 * The content is linked as if the attribute were not there, and is only set aside for as long as
 * there is a text.
 */
final class Translate implements Directive {
  private static final String NAME = "translate";
  private static final String VALUES = "translateValues";
  private static final Pattern VALUE = Pattern.compile("translateValue(\\p{Lu})(.*)");

  /** HTML's own attribute of this name speaks to translation tools. */
  private static final Set<String> HTML_VALUES = Set.of("yes", "no");

  @Override
  public Definition definition() {
    return Definition.attribute(NAME);
  }

  @Override
  public Link compile(TemplateElement element) {
    String written = Objects.requireNonNullElse(element.attribute(NAME), "").strip();
    String source = written.isEmpty() ? plainContentOf(element) : written;
    if (source.isEmpty() || HTML_VALUES.contains(written)) {
      return Link.NONE;
    }
    Interpolation key;
    try {
      key = Interpolation.parse(source);
    } catch (FormworkException reportedByItsOwnBinding) {
      return Link.NONE;
    }
    String values = Objects.requireNonNullElse(element.attribute(VALUES), "");
    return context -> {
      Scope scope = context.scope();
      if (scope.plugins().find(AttributeDirective.class, NAME).isEmpty()) {
        Attributes attributes = context.attributes();
        scope.watch(
            Watch.tracked(NAME + " " + source, unused -> textOf(key, values, attributes, scope))
                .at(context.location(NAME)),
            new Display(context.element()));
      }
    };
  }

  private static String plainContentOf(TemplateElement element) {
    StringBuilder content = new StringBuilder();
    for (var child : element.markup().children()) {
      if (!(child instanceof MarkupText text)) {
        return "";
      }
      content.append(text.isComment() ? "" : text.text());
    }
    return content.toString().strip();
  }

  private static @Nullable String textOf(
      Interpolation key, String values, Attributes attributes, Scope scope) {
    String name;
    try {
      name = key.evaluate(scope).strip();
    } catch (FormworkException reportedByItsOwnBinding) {
      return null;
    }
    return Messages.pattern(scope.plugins(), name, scope.locale())
        .map(text -> TranslateFilter.fill(text, parameters(values, attributes, scope), scope))
        .orElse(null);
  }

  private static Map<String, Object> parameters(String values, Attributes attributes, Scope scope) {
    Map<String, Object> parameters =
        TranslateFilter.parametersOf(evaluate(values, scope), scope.zone());
    for (String key : attributes.keys()) {
      Matcher single = VALUE.matcher(key);
      if (single.matches()) {
        parameters.put(
            single.group(1).toLowerCase(Locale.ROOT) + single.group(2),
            Values.display(attributes.interpolate(key, scope)));
      }
    }
    return parameters;
  }

  /**
   * Templates write <code>{name: '{{user.name}}'}</code>. Parsing that after interpolating it would
   * run what users type, so each interpolated value enters the expression as a variable.
   */
  private static @Nullable Object evaluate(String values, Scope scope) {
    Interpolation parts = Interpolation.parse(values);
    Map<String, @Nullable Object> locals = new HashMap<>();
    StringBuilder source = new StringBuilder(parts.literals().get(0));
    for (int i = 0; i < parts.expressions().size(); i++) {
      String local = "$value" + i;
      Object value = parts.expressions().get(i).evaluate(scope);
      String quote = openQuote(source.toString());
      locals.put(local, quote.isEmpty() ? value : Values.display(value));
      source.append(quote.isEmpty() ? local : quote + "+" + local + "+" + quote);
      source.append(parts.literals().get(i + 1));
    }
    return Expression.parse(source.toString()).evaluate(scope, locals);
  }

  private static String openQuote(String source) {
    String rest =
        source.replaceAll("\\\\.", "").replaceFirst("(?:[^'\"]++|'[^']*+'|\"[^\"]*+\")*+", "");
    return rest.isEmpty() ? "" : rest.substring(0, 1);
  }

  private static final class Display implements Watch.Listener {
    private final Element target;
    private @Nullable Element setAside;

    Display(Element target) {
      this.target = target;
    }

    @Override
    public void changed(@Nullable Object text, @Nullable Object previous) {
      Element content = setAside;
      if (text instanceof String translation) {
        if (content == null) {
          content = new Element(target.document(), "span");
          moveChildren(target, content);
          setAside = content;
        }
        target.setTextContent(translation);
      } else if (content != null) {
        target.clear();
        moveChildren(content, target);
        setAside = null;
      }
    }

    private static void moveChildren(Element from, Element to) {
      for (Node child = from.firstChild(); child != null; child = from.firstChild()) {
        child.detach();
        to.append(child);
      }
    }
  }
}
