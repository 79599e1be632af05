package dev.formwork.template.internal.directive;

import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.AttributeWatch;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code ng-if}: keeps a copy of the element, in a new scope, while a condition holds. */
final class NgIf implements Directive {

  @Override
  public Definition definition() {
    return Definition.attribute("ngIf")
        .priority(600)
        .with(Trait.TRANSCLUDES_ELEMENT, Trait.MULTI_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    AttributeWatch watch = new AttributeWatch(element, "ngIf");
    return context -> watch.start(context, new Toggle(context));
  }

  private static final class Toggle implements Watch.Listener {
    private final Scope scope;
    private final Node anchor;
    private final Transclusion content;
    private @Nullable Block shown;

    Toggle(LinkContext context) {
      scope = context.scope();
      anchor = context.node();
      content = context.transclusion();
    }

    @Override
    public void changed(@Nullable Object condition, @Nullable Object previous) {
      if (Values.isTruthy(condition)) {
        if (shown == null) {
          shown = content.insertAfter(scope.child(), anchor);
          shown.link();
        }
      } else if (shown != null) {
        shown.destroy();
        shown = null;
      }
    }
  }
}
