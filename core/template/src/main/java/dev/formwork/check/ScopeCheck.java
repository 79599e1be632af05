package dev.formwork.check;

import dev.formwork.internal.text.Suggestions;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.Controller;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the scopes that directives make, and finds the mistakes that come of them. */
final class ScopeCheck {
  private static final List<String> COPYING =
      List.of("ngMessage", "ngSwitchDefault", "ngSwitchWhen", "ngIf", "ngRepeat");
  private static final Pattern OVER_ERRORS = Pattern.compile("\\sin\\s++\\$errors\\b");
  private static final Pattern NAME = Pattern.compile("[$\\w]++");
  private static final Pattern ASSIGNED = Pattern.compile("(?:^|;)\\s*+([$\\w]++)\\s*+=(?!=)");
  private static final Pattern CONTROLLER = Pattern.compile("(\\S++)(?:\\s++as\\s++([\\w$]++))?");

  private final Plugins plugins;
  private final Findings findings;

  ScopeCheck(Plugins plugins, Findings findings) {
    this.plugins = plugins;
    this.findings = findings;
  }

  /** Applies the directives that make copies of an element, and perhaps of its siblings. */
  Surroundings aroundCopies(MarkupElement element, Surroundings outer) {
    Surroundings around = outer;
    for (String key : COPYING) {
      MarkupAttribute attribute = element.attribute(key);
      attribute = attribute == null ? element.attribute(key + "Start") : attribute;
      if (attribute != null) {
        around = around.below(Names.kebabCase(key));
        if (key.equals("ngRepeat")) {
          List<String> items = Clause.itemNames(Clause.split(attribute.value()));
          around = around.with(items, "ng-repeat");
          if (OVER_ERRORS.matcher(attribute.value()).find()) {
            around = around.with(items.stream().map(item -> item + ".focus").toList(), "fw-errors");
          }
        }
      }
    }
    return around;
  }

  /** Returns what the element's own attributes see. */
  Surroundings at(MarkupElement element, Surroundings outer) {
    Surroundings around = outer;
    MarkupAttribute controller = element.attribute("ngController");
    if (controller != null) {
      around = underController(controller, around);
    }
    MarkupAttribute init = element.attribute("ngInit");
    if (init != null) {
      List<String> names = ASSIGNED.matcher(init.value()).results().map(m -> m.group(1)).toList();
      around = around.with(names, Surroundings.THIS_SCOPE);
    }
    MarkupAttribute model = element.attribute("ngModel");
    if (model != null) {
      checkModel(model, around);
    }
    return around;
  }

  /** Returns what the element's content sees. */
  Surroundings inside(MarkupElement element, Surroundings around) {
    boolean transcluded =
        plugins
            .find(Component.class, element.key())
            .filter(component -> component.definition().transclude())
            .isPresent();
    return transcluded ? around.below("<" + element.tag() + ">") : around;
  }

  private Surroundings underController(MarkupAttribute attribute, Surroundings outer) {
    Matcher parts = CONTROLLER.matcher(attribute.value().strip());
    if (!parts.matches()) {
      return outer;
    }
    String name = parts.group(1);
    Optional<Controller> plugin = plugins.find(Controller.class, name);
    if (plugin.isEmpty()) {
      List<String> known = plugins.all(Controller.class).stream().map(Plugin::name).toList();
      String hint = Suggestions.hint(name, known).orElse("");
      findings.error(
          "no-controller", attribute.valueLocation(), "no controller \"" + name + "\"" + hint);
      findings.need(Need.Kind.CONTROLLER, name, attribute.valueLocation());
    }
    return outer.under(ControllerUse.of(name, parts.group(2), plugin));
  }

  private void checkModel(MarkupAttribute model, Surroundings around) {
    String name = model.value().strip();
    String origin = around.locals().get(name);
    if (around.childScope() == null
        || !NAME.matcher(name).matches()
        || Surroundings.THIS_SCOPE.equals(origin)) {
      return;
    }
    String message =
        "ng-repeat".equals(origin)
            ? ("ng-model=\"%1$s\" replaces the row's own \"%1$s\", so edits never reach the"
                    + " collection; bind to a property, such as \"%1$s.value\"")
                .formatted(name)
            : ("ng-model=\"%1$s\" writes to the child scope of %2$s, so nothing outside sees the"
                    + " edit; bind to a property, such as \"data.%1$s\"")
                .formatted(name, around.childScope());
    findings.warn("dotless-model", model.valueLocation(), message);
  }
}
