package dev.formwork.template.internal.directive;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.component.PluginHost;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.TemplateElement;
import dev.formwork.template.spi.Controller;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code ng-controller}: gives the element a scope, and an object that a plugin makes. */
final class NgController implements Directive {
  private static final Pattern NOTATION = Pattern.compile("(\\S+)(?:\\s+as\\s+([\\w$]+))?");
  private static final String HOST = "$controllerHost";

  @Override
  public Definition definition() {
    return Definition.attribute("ngController").priority(500).with(Trait.CHILD_SCOPE);
  }

  @Override
  public Link compile(TemplateElement element) {
    String text = Objects.requireNonNullElse(element.attribute("ngController"), "");
    Matcher parts = NOTATION.matcher(text.strip());
    if (!parts.matches()) {
      throw new FormworkException(
          "ctrlfmt", "ng-controller takes \"Name\" or \"Name as alias\", not \"" + text + "\"");
    }
    String name = parts.group(1);
    String alias = parts.group(2);
    return new Link() {
      @Override
      public void construct(LinkContext context) {
        Scope scope = context.scope();
        Controller plugin =
            scope
                .digest()
                .plugins()
                .find(Controller.class, name)
                .orElseThrow(
                    () ->
                        new FormworkException(
                            "ctrlreg", "no bundle provides the controller \"" + name + "\""));
        PluginHost host = new PluginHost(context, scope);
        Object controller = plugin.create(host);
        host.adopt("ngController", controller);
        context.element().setController(HOST, host);
        if (alias != null) {
          scope.setProperty(alias, controller);
        } else if (plugin.type().isPresent()) {
          scope.expose(controller);
        }
      }

      @Override
      public void init(LinkContext context) {
        hostOf(context).initialize();
      }

      @Override
      public void post(LinkContext context) {}

      @Override
      public void linked(LinkContext context) {
        hostOf(context).postLink();
      }
    };
  }

  private static PluginHost hostOf(LinkContext context) {
    return (PluginHost) Objects.requireNonNull(context.element().controller(HOST));
  }
}
