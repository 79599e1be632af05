package dev.formwork.template.internal.control.message;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.value.Values;
import java.util.Objects;
import java.util.Optional;

/** {@code ng-messages-include}: is replaced by the messages of a named template. */
public final class MessagesIncludeDirective implements Directive {
  private static final String NAME = "ngMessagesInclude";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME)
        .with(Definition.Trait.ELEMENT, Definition.Trait.TRANSCLUDES_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    String key = Values.isTruthy(element.attribute(NAME)) ? NAME : "src";
    return context -> {
      if (context.isLenient() && context.enclosing(MessageList.class) == null) {
        // Old templates put this beside ng-messages. AngularJS fails then, but keeps the element.
        context.transclusion().insertAfter(context.scope(), context.node()).link();
      }
      MessageList.around(context, "ng-messages-include");
      // A script template further down the page is not known until linking has passed it.
      context.scope().evalAsync(() -> include(context, key));
    };
  }

  private static void include(LinkContext context, String key) {
    Scope scope = context.scope();
    if (scope.isDestroyed()) {
      return;
    }
    String name = Objects.requireNonNullElse(context.attributes().text(key), "");
    Optional<Transclusion> template = context.template(name);
    if (template.isEmpty()) {
      throw new FormworkException(
          "tpload", context.location(key) + ": there is no template named \"" + name + "\"");
    }
    if (!MessageList.around(context, NAME).admitInclude()) {
      throw new FormworkException(
          "limit", context.location(key) + ": \"" + name + "\" seems to include itself");
    }
    template.get().insertAfter(scope, context.node()).link();
  }
}
