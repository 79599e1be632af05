package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.scope.DigestInternals;
import dev.formwork.scope.Scope;
import dev.formwork.scope.Watch;
import dev.formwork.template.internal.dom.Element;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code ng-include}: shows a copy of the element, filled with the template that a value names. */
final class NgInclude implements Directive {
  private static final String NAME = "ngInclude";

  @Override
  public Definition definition() {
    return Definition.attribute(NAME)
        .priority(400)
        .with(Trait.ELEMENT, Trait.CLASS, Trait.TRANSCLUDES_ELEMENT);
  }

  @Override
  public Link compile(TemplateElement element) {
    String written = element.attribute(NAME);
    String key = written == null || written.isEmpty() ? "src" : NAME;
    AttributeWatch watch = new AttributeWatch(element, key);
    element.expectExpressions("onload");
    return context -> watch.start(context, new Inclusion(context, context.location(key)));
  }

  /** The half that fills the copy, which it does before the copy's other directives finish. */
  static final class Filling implements Directive {
    @Override
    public Definition definition() {
      return Definition.attribute(NAME)
          .priority(-400)
          .with(Trait.ELEMENT, Trait.CLASS, Trait.TRANSCLUDES_CONTENT);
    }

    @Override
    public Link compile(TemplateElement element) {
      return context -> {
        if (context.element().controller(NAME) instanceof Transclusion template) {
          context.element().clear();
          template.appendTo(context.scope(), context.element()).link();
        }
      };
    }
  }

  private static final class Inclusion implements Watch.Listener {
    private final LinkContext context;
    private final Location location;
    private @Nullable Block shown;
    private int requests;

    Inclusion(LinkContext context, Location location) {
      this.context = context;
      this.location = location;
    }

    @Override
    public void changed(@Nullable Object source, @Nullable Object previous) {
      int request = ++requests;
      if (!Values.isTruthy(source)) {
        hide();
        return;
      }
      // A script that defines the template may not be linked until later in this pass.
      Scope scope = context.scope();
      String name = Values.toText(source);
      scope.evalAsync(
          () -> {
            if (request == requests && !scope.isDestroyed()) {
              try {
                show(name);
              } catch (RuntimeException failure) {
                context.node().document().report(failure, location);
                scope.emit("$includeContentError", name);
              }
            }
          });
      scope.emit("$includeContentRequested", name);
    }

    private void show(String name) {
      Optional<Transclusion> found = context.template(name);
      hide();
      Scope scope = context.scope();
      Transclusion template =
          found.orElseThrow(
              () ->
                  FormworkException.quoting(
                      "tpload", "there is no template ", "\"" + name + "\"", " to include"));
      Block block = context.transclusion().insertAfter(scope.child(), context.node());
      shown = block;
      // Each level of a tree needs a pass, and the linker limits them.
      DigestInternals.grantPass(scope.digest());
      if (block.first() instanceof Element copy) {
        copy.setController(NAME, template);
      }
      block.link();
      block.scope().emit("$includeContentLoaded", name);
      context.expression("onload").evaluate(scope);
    }

    private void hide() {
      if (shown != null) {
        shown.destroy();
        shown = null;
      }
    }
  }
}
