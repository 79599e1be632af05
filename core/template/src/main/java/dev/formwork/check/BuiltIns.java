package dev.formwork.check;

import dev.formwork.plugin.Names;
import dev.formwork.template.internal.BuiltInDirectives;
import dev.formwork.template.internal.compile.TemplateCompiler;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Directive;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupParser;
import dev.formwork.template.internal.markup.MarkupText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the built-in directives read. Their names come from the directives themselves. */
final class BuiltIns {
  private static final Set<String> ELEMENTS = namesWith(Definition.Trait.ELEMENT);
  private static final Set<String> ATTRIBUTES = namesWith(Definition.Trait.ATTRIBUTE);
  private static final Set<String> SPANNING = namesWith(Definition.Trait.MULTI_ELEMENT);

  private static final Pattern RESERVED = Pattern.compile("(?:ng|fw)[A-Z].*");
  private static final Pattern FAMILY = Pattern.compile("ng(Attr|On|Prop)[A-Z].*");
  private static final Pattern WORDING =
      Pattern.compile("fwLabel|fwMessage([A-Z0-9].*)?|translateValue(s|[A-Z].*)");
  private static final Pattern SPAN = Pattern.compile("(.+)(Start|End)");

  /** Attributes that are no directive, but are read by one, or only start AngularJS. */
  private static final Set<String> OPTIONS =
      KnownNames.words(
          """
          fwRequires fwRoles fwStore
          ngApp ngCsp ngFalseValue ngJq ngMessagesMultiple ngRefRead ngStrictDi
          ngSwitchWhenSeparator ngTranscludeSlot ngTrim ngTrueValue uiValidateWatch
          uiValidateWatchCollection uiValidateWatchObjectEquality fwCompleteDelay fwSuggestDelay""");

  /** Of the attributes named {@code ng-*}, those whose value is not an expression. */
  private static final Set<String> TEXTS =
      KnownNames.words(
          """
          ngApp ngBindTemplate ngCloak ngController ngCsp ngForm ngHref ngJq ngList ngMessage
          ngMessageDefault ngMessagesInclude ngNonBindable ngPluralize ngRefRead ngSrc ngSrcset
          ngStrictDi
          ngRef ngSwitchDefault ngSwitchWhen ngSwitchWhenSeparator ngTransclude
          ngTranscludeSlot ngTrim""");

  /** Of the attributes named {@code fw-*}, those whose value is an expression. */
  private static final Set<String> EXPRESSIONS = Set.of("fwComplete", "fwSkipRules", "fwSuggest");

  /** Plain attributes that hold an expression, each with the directive that evaluates it. */
  private static final Map<String, String> ARGUMENTS =
      Map.of(
          "src", "ngInclude",
          "onload", "ngInclude",
          "autoscroll", "ngInclude",
          "on", "ngSwitch",
          "count", "ngPluralize",
          "for", "ngMessages",
          "labels", "fwErrors",
          "whenExp", "ngMessage");

  private BuiltIns() {}

  static Set<String> elements() {
    return ELEMENTS;
  }

  static Stream<String> attributes() {
    return Stream.concat(ATTRIBUTES.stream(), OPTIONS.stream());
  }

  /** Says whether a name has a prefix that only Formwork and AngularJS are meant to use. */
  static boolean looksBuiltIn(String key) {
    return RESERVED.matcher(key).matches();
  }

  static boolean isAttribute(MarkupElement element, String key) {
    return ATTRIBUTES.contains(key)
        || OPTIONS.contains(key)
        || FAMILY.matcher(key).matches()
        || WORDING.matcher(key).matches()
        || !spanMark(key).isEmpty()
        || isArgument(element, key)
        || (has(element, "fwField") && key.equals("hint"))
        || (has(element, "fwErrors") && key.equals("template"))
        || (has(element, "ngPluralize") && (key.startsWith("when") || key.equals("offset")))
        || (has(element, "ngMessage") && key.equals("when"));
  }

  static boolean takesExpression(MarkupElement element, MarkupAttribute attribute) {
    String key = attribute.key();
    if (key.equals("ngPattern")) {
      return !attribute.value().startsWith("/") && !attribute.isInterpolated();
    }
    return isArgument(element, key)
        || key.equals("fwCounter")
        || EXPRESSIONS.contains(key)
        || ((key.startsWith("ng") || key.startsWith("uiValidate"))
            && isAttribute(element, key)
            && !TEXTS.contains(SPAN.matcher(key).replaceFirst("$1"))
            && !key.startsWith("ngAttr"));
  }

  /** Says whether an element starts or ends siblings that are copied together. */
  static boolean hasSpanMark(MarkupElement element, String mark) {
    return element.attributes().stream().anyMatch(each -> spanMark(each.key()).equals(mark));
  }

  static String directiveForEvent(String type) {
    return (ATTRIBUTES.contains(Names.camelCase("ng-" + type)) ? "ng-" : "ng-on-") + type;
  }

  static boolean isInlineTemplate(Map<String, String> scriptAttributes) {
    return "text/ng-template".equals(scriptAttributes.get("type"));
  }

  /** Parses the text of a script as a template. */
  static List<Markup> contentOf(MarkupElement script) {
    return !script.children().isEmpty() && script.children().get(0) instanceof MarkupText text
        ? MarkupParser.parse(text.text(), TemplateCompiler.ANY_CONTAINER, text.location())
        : List.of();
  }

  private static String spanMark(String key) {
    Matcher span = SPAN.matcher(key);
    return span.matches() && SPANNING.contains(span.group(1)) ? span.group(2) : "";
  }

  private static boolean isArgument(MarkupElement element, String key) {
    String directive = ARGUMENTS.get(key);
    return directive != null && has(element, directive) && !isLabelTarget(element, key);
  }

  private static boolean isLabelTarget(MarkupElement element, String key) {
    return key.equals("for") && element.tag().equals("label");
  }

  private static boolean has(MarkupElement element, String directive) {
    return element.key().equals(directive) || element.attribute(directive) != null;
  }

  private static Set<String> namesWith(Definition.Trait trait) {
    return BuiltInDirectives.all().stream()
        .map(Directive::definition)
        .filter(definition -> definition.has(trait))
        .map(Definition::name)
        .collect(Collectors.toUnmodifiableSet());
  }
}
