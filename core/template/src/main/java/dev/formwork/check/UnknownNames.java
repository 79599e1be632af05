package dev.formwork.check;

import dev.formwork.internal.text.Suggestions;
import dev.formwork.plugin.Names;
import dev.formwork.plugin.Plugin;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Location;
import dev.formwork.rule.FieldPlugin;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reports elements, attributes and rules that nothing provides, with what may have been meant. */
final class UnknownNames {
  /** With the two that only {@code fw-field} has: misspelt, they leave it an {@code input}. */
  private static final Set<String> INPUT_TYPES =
      KnownNames.words(
          """
          button checkbox color date datetime-local email file hidden image month number password
          radio range reset search select submit tel text textarea time url week""");

  private final Findings findings;
  private final List<String> rules;
  private final List<String> elements;
  private final List<String> attributes;

  /** An application uses few names many times. */
  private final Map<String, Optional<String>> nearestAttribute = new HashMap<>();

  UnknownNames(Plugins plugins, Findings findings) {
    this.findings = findings;
    rules = namesOf(plugins, FieldPlugin.class).toList();
    elements = Stream.concat(namesOf(plugins, Component.class), KnownNames.elements()).toList();
    attributes =
        Stream.of(
                rules.stream(), namesOf(plugins, AttributeDirective.class), KnownNames.attributes())
            .flatMap(Function.identity())
            .toList();
  }

  void element(MarkupElement element) {
    String name = Names.kebabCase(element.key());
    String hint = Suggestions.hint(name, elements).orElse("; it is shown as a plain element");
    findings.warn("no-component", element.location(), "no component \"" + name + "\"" + hint);
    findings.need(Need.Kind.COMPONENT, name, element.location());
  }

  /**
   * Reports an attribute.
   *
   * @param bindings those of the component that the element is, if it is one
   */
  void attribute(MarkupElement element, MarkupAttribute attribute, Set<String> bindings) {
    String name = Names.kebabCase(attribute.key());
    Location place = attribute.location();
    Optional<String> binding =
        Suggestions.hint(name, bindings.stream().map(Names::kebabCase).toList());
    if (binding.isPresent()) {
      String message = "<%s> has no binding \"%s\"".formatted(element.tag(), name);
      findings.warn("no-binding", place, message + binding.get());
      return;
    }
    Optional<String> nearest =
        nearestAttribute.computeIfAbsent(name, unused -> Suggestions.nearest(name, attributes));
    String hint = nearest.map(Suggestions::asking).orElse("; the attribute does nothing");
    boolean mayBeRule =
        element.attribute("ngModel") != null && !BuiltIns.looksBuiltIn(attribute.key());
    if (mayBeRule && nearest.filter(rules::contains).isPresent()) {
      findings.warn("no-rule", place, "no rule \"" + name + "\"" + hint);
      findings.need(Need.Kind.RULE, name, place);
      return;
    }
    if (mayBeRule && nearest.isEmpty()) {
      findings.warn("no-rule", place, "no rule or directive \"" + name + "\"" + hint);
    } else {
      findings.warn("no-directive", place, "no directive \"" + name + "\"" + hint);
    }
    findings.need(Need.Kind.ATTRIBUTE, name, place);
  }

  /** Reports a near miss of a control's type. Any other word may be one that a plugin looks for. */
  void type(MarkupElement element) {
    MarkupAttribute type = element.attribute("type");
    if (type == null || !element.tag().equals("input")) {
      return;
    }
    String name = type.value().toLowerCase(Locale.ROOT);
    if (!INPUT_TYPES.contains(name) && !Spelling.isInterpolated(name)) {
      String message = "no type \"" + type.value() + "\", so any text is taken";
      Suggestions.hint(name, INPUT_TYPES)
          .ifPresent(hint -> findings.warn("no-type", type.valueLocation(), message + hint));
    }
  }

  void requiredRule(String name, Location place) {
    String hint = Suggestions.hint(name, rules).orElse("");
    findings.error("no-rule", place, "no rule \"" + name + "\", which the form requires" + hint);
    findings.need(Need.Kind.RULE, Names.kebabCase(name), place);
  }

  void lostRule(MarkupAttribute attribute) {
    String name = Names.kebabCase(attribute.key());
    String message = "the rule \"" + name + "\" has gone, so this field cannot be checked";
    findings.error("no-rule", attribute.location(), message);
    findings.need(Need.Kind.RULE, name, attribute.location());
  }

  private static Stream<String> namesOf(Plugins plugins, Class<? extends Plugin> kind) {
    return plugins.all(kind).stream().map(plugin -> Names.kebabCase(plugin.name()));
  }
}
