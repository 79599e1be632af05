package dev.formwork.check;

import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugins;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.rule.Parameter;
import dev.formwork.rule.ValueRule;
import dev.formwork.template.internal.markup.BindingNotation;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works out who gives meaning to an element and to each of its attributes, or that nobody does. */
final class ElementCheck {
  private static final Pattern HANDLER = Pattern.compile("on[a-z]{3,}");
  private static final Pattern SCRIPT_ADDRESS =
      Pattern.compile("(?is)\\s*+javascript:\\s*+(?!void[ (]|;?\\s*$).*");
  private static final Pattern RULE_NAME = Pattern.compile("[^\\s,]++");
  private static final Set<String> EMBEDDING = Set.of("embed", "iframe", "object");
  private static final Set<String> CONTROLS = Set.of("input", "select", "textarea");
  private static final Set<String> NEED_MODEL =
      Set.of("fwCounter", "ngChange", "ngList", "ngOptions", "uiValidate", "uiValidateAsync");

  private final Plugins plugins;
  private final ExpressionCheck expressions;
  private final Findings findings;
  private final UnknownNames unknown;
  private final Set<String> slots = new HashSet<>();

  ElementCheck(Plugins plugins, ExpressionCheck expressions, Findings findings) {
    this.plugins = plugins;
    this.expressions = expressions;
    this.findings = findings;
    this.unknown = new UnknownNames(plugins, findings);
  }

  void check(MarkupElement element, Surroundings around) {
    Optional<ComponentDefinition> component =
        plugins.find(Component.class, element.key()).map(Component::definition);
    component.ifPresent(
        found ->
            found
                .slots()
                .values()
                .forEach(tag -> slots.add(Names.camelCase(tag.replace("?", "")))));
    boolean known =
        component.isPresent() || KnownNames.isElement(element) || slots.contains(element.key());
    if (!known) {
      unknown.element(element);
    } else if (EMBEDDING.contains(element.tag())) {
      String message = "<" + element.tag() + "> is not shown: a form cannot embed other pages";
      findings.warn("not-shown", element.location(), message);
    }
    unknown.type(element);
    Map<String, String> bindings = component.map(ElementCheck::modesOf).orElse(Map.of());
    for (MarkupAttribute attribute : element.attributes()) {
      checkRule(element, attribute);
      if (isExpression(attribute, element, bindings)) {
        expressions.parameter(attribute, around);
      } else if (BuiltIns.takesExpression(element, attribute)) {
        expressions.builtIn(attribute, around);
      } else if (bindings.containsKey(attribute.key()) || isUnderstood(element, attribute)) {
        expressions.text(attribute.value(), attribute.valueLocation(), around);
      } else {
        // The attributes of a missing component are its bindings, and are ported with it.
        if (known || BuiltIns.looksBuiltIn(attribute.key())) {
          unknown.attribute(element, attribute, bindings.keySet());
        }
        expressions.unknown(attribute, around);
      }
    }
  }

  private boolean isExpression(
      MarkupAttribute attribute, MarkupElement element, Map<String, String> bindings) {
    return !bindings.getOrDefault(attribute.key(), "@").equals("@")
        || (element.attribute("ngModel") != null
            && plugins.find(FieldPlugin.class, attribute.key()).orElse(null)
                instanceof ValueRule rule
            && rule.parameter() == Parameter.EXPRESSION);
  }

  private boolean isUnderstood(MarkupElement element, MarkupAttribute attribute) {
    String key = attribute.key();
    return BuiltIns.isAttribute(element, key)
        || isPlugin(key)
        || (plugins.wasOffered(key) && element.attribute("ngModel") != null)
        || isScript(attribute)
        || KnownNames.isAttribute(element, attribute)
        || isOptionOfRule(element, key)
        || isOptionOfAnother(element, key);
  }

  private boolean isOptionOfRule(MarkupElement element, String key) {
    return element.attributes().stream()
        .flatMap(other -> plugins.find(FieldPlugin.class, other.key()).stream())
        .anyMatch(rule -> rule.options().contains(key));
  }

  private boolean isPlugin(String key) {
    return plugins.find(FieldPlugin.class, key).isPresent()
        || plugins.find(AttributeDirective.class, key).isPresent();
  }

  /** By custom, {@code tooltip-placement} is read by the {@code tooltip} beside it. */
  private boolean isOptionOfAnother(MarkupElement element, String key) {
    return !BuiltIns.looksBuiltIn(key)
        && element.attributes().stream()
            .map(MarkupAttribute::key)
            .filter(other -> key.length() > other.length() && key.startsWith(other))
            .filter(other -> Character.isUpperCase(key.charAt(other.length())))
            .anyMatch(other -> isPlugin(other) || BuiltIns.isAttribute(element, other));
  }

  /** Says whether an attribute holds JavaScript, and warns that it will not run. */
  private boolean isScript(MarkupAttribute attribute) {
    String name = attribute.name();
    if (HANDLER.matcher(name).matches() && !attribute.value().isBlank()) {
      String cure = BuiltIns.directiveForEvent(name.substring("on".length()));
      findings.warn("script", attribute.location(), name + " will not run; use " + cure);
      return true;
    }
    if (name.equals("href") && SCRIPT_ADDRESS.matcher(attribute.value()).matches()) {
      findings.warn(
          "script", attribute.valueLocation(), "a javascript: address will not run; use ng-click");
      return true;
    }
    return false;
  }

  private void checkRule(MarkupElement element, MarkupAttribute attribute) {
    String key = attribute.key();
    if (key.equals("fwRequires")) {
      RULE_NAME
          .matcher(attribute.value())
          .results()
          .filter(name -> plugins.find(FieldPlugin.class, name.group()).isEmpty())
          .forEach(
              name ->
                  unknown.requiredRule(name.group(), Excerpt.of(attribute, name.start()).at(0)));
    }
    boolean isRule = plugins.find(FieldPlugin.class, key).isPresent();
    if (element.attribute("ngModel") != null) {
      if (!isRule && plugins.wasOffered(key)) {
        unknown.lostRule(attribute);
      }
    } else if (NEED_MODEL.contains(key) || (isRule && CONTROLS.contains(element.tag()))) {
      String message = attribute.name() + " does not work without ng-model on the same element";
      findings.warn("no-model", attribute.location(), message);
    }
  }

  /** Returns the sign of each binding, by the attribute that feeds it. */
  private static Map<String, String> modesOf(ComponentDefinition component) {
    return component.bindings().entrySet().stream()
        .flatMap(each -> BindingNotation.parse(each.getKey(), each.getValue()).stream())
        .collect(
            Collectors.toMap(
                BindingNotation::attribute, each -> "" + each.mode(), (earlier, later) -> later));
  }
}
