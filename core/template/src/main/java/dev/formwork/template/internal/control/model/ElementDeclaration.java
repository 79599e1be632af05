package dev.formwork.template.internal.control.model;

import dev.formwork.expression.Expression;
import dev.formwork.form.ModelController;
import dev.formwork.rule.Declaration;
import dev.formwork.scope.Registration;
import dev.formwork.template.internal.control.input.DateInput;
import dev.formwork.template.internal.control.syntax.DateSyntax;
import dev.formwork.template.internal.control.syntax.InputType;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.markup.MarkupAttribute;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows rule plugins what the template says about a field. */
final class ElementDeclaration implements Declaration {
  private static final Pattern BOUND_ATTRIBUTE = Pattern.compile("ngAttr([A-Z])(.*)");

  private final Attributes attributes;
  private final Set<String> names;
  private final ModelController model;
  private final boolean typed;
  private final String type;
  private final boolean lenient;

  ElementDeclaration(LinkContext context, Set<String> names, ModelController model) {
    Element element = context.element();
    this.attributes = context.attributes();
    this.lenient = context.isLenient();
    this.names = names;
    this.model = model;
    InputType stated = InputType.of(attributes.text("type"));
    this.typed = element.is("input") || (element.is("textarea") && stated != InputType.TEXT);
    this.type = typed ? stated.attribute() : element.tag();
  }

  /** The names of an element's attributes, with {@code ng-attr-min} counting as {@code min}. */
  static Set<String> namesOf(TemplateElement element) {
    Set<String> names = new LinkedHashSet<>();
    for (MarkupAttribute attribute : element.markup().attributes()) {
      Matcher bound = BOUND_ATTRIBUTE.matcher(attribute.key());
      names.add(
          bound.matches()
              ? bound.group(1).toLowerCase(Locale.ROOT) + bound.group(2)
              : attribute.key());
    }
    return Collections.unmodifiableSet(names);
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Collection<String> attributeNames() {
    return names;
  }

  @Override
  public @Nullable Object attribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Registration observe(String name, Consumer<@Nullable Object> listener) {
    return attributes.observeIfLive(name, listener);
  }

  @Override
  public Expression expression(String name) {
    return attributes.expression(name);
  }

  @Override
  public boolean isLenient() {
    return lenient;
  }

  @Override
  public @Nullable Object parse(String text) {
    DateSyntax syntax = typed ? InputType.of(type).dateSyntax() : null;
    return syntax == null ? text : DateInput.parseLimit(text, syntax, model);
  }
}
