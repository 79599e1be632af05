package dev.formwork.template.internal.control.message;

import dev.formwork.expression.Expression;
import dev.formwork.plugin.Names;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.value.Values;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code ng-message}, {@code ng-message-exp} and {@code ng-message-default}: an element that exists
 * only while its list chooses it.
 */
public final class MessageDirective implements Directive {
  private static final String DEFAULT = "ngMessageDefault";
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]+");

  private final String name;

  private MessageDirective(String name) {
    this.name = name;
  }

  /** The three spellings. */
  public static List<Directive> all() {
    return List.of(
        new MessageDirective("ngMessage"),
        new MessageDirective("ngMessageExp"),
        new MessageDirective(DEFAULT));
  }

  @Override
  public Definition definition() {
    return Definition.attribute(name)
        .priority(1)
        .with(
            Definition.Trait.ELEMENT,
            Definition.Trait.TERMINAL,
            Definition.Trait.TRANSCLUDES_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    String computed = firstFilled(element, "ngMessageExp", "whenExp");
    String written = firstFilled(element, "ngMessage", "when");
    element.expectExpressions("ngMessageExp", "whenExp");
    List<?> writtenKeys = keysOf(written == null ? null : element.attribute(written));
    return context -> {
      MessageList list = MessageList.around(context, Names.kebabCase(name));
      Scope scope = context.scope();
      Message message = new Message(scope, context.node(), context.transclusion());
      if (name.equals(DEFAULT)) {
        list.setFallback(message);
      } else {
        message.answer(
            written != null && context.attributes().isInterpolated(written)
                ? keysOf(context.attributes().text(written))
                : writtenKeys);
        if (computed != null) {
          followKeys(context, computed, message, list);
        }
        list.add(message);
      }
      scope.onDestroy(() -> list.remove(message));
    };
  }

  private static void followKeys(
      LinkContext context, String attribute, Message message, MessageList list) {
    Expression keys = context.expression(attribute);
    Scope scope = context.scope();
    message.answer(keysOf(keys.evaluate(scope)));
    scope.watch(
        Watch.of(keys).collection().at(context.location(attribute)),
        (now, before) -> {
          message.answer(keysOf(now));
          list.showSoon();
        });
  }

  private static List<?> keysOf(@Nullable Object value) {
    List<?> list = Values.asList(value);
    if (list != null) {
      return list;
    }
    return Values.isTruthy(value) ? List.of(SEPARATOR.split(Values.toText(value))) : List.of();
  }

  private static @Nullable String firstFilled(TemplateElement element, String... keys) {
    return Stream.of(keys)
        .filter(key -> Values.isTruthy(element.attribute(key)))
        .findFirst()
        .orElse(null);
  }
}
