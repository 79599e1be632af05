package dev.formwork.template.internal.control.message;

import dev.formwork.scope.Watch;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;

/** {@code ng-messages}: watches a collection of errors and shows the messages that match it. */
public final class MessagesDirective implements Directive {
  @Override
  public Definition definition() {
    return Definition.attribute("ngMessages").with(Definition.Trait.ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    String own = element.attribute("ngMessages");
    String key = own == null || own.isEmpty() ? "for" : "ngMessages";
    element.expectExpressions("ngMessagesMultiple", "multiple");
    AttributeWatch errors = new AttributeWatch(element, key, Watch::collection);
    return new Link() {
      @Override
      public void construct(LinkContext context) {
        MessageList list =
            new MessageList(context.element(), context.scope(), context.attributes());
        context.element().setController("ngMessages", list);
        errors.start(context, (now, before) -> list.show(now));
      }

      @Override
      public void post(LinkContext context) {}
    };
  }
}
