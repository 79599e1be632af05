package dev.formwork.template.internal.compile;

import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.compile.DirectiveTable.Entry;
import dev.formwork.template.internal.link.BooleanAttributes;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.Spelling;
import dev.formwork.view.Namespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the tag, attributes and classes of one element mean: its values and its directives. */
final class ElementReading {
  private static final String START = "start";
  private static final Pattern NG_ATTR = Pattern.compile("ngAttr[A-Z].*");
  private static final Pattern NG_PREFIX = Pattern.compile("ng(On|Prop)[A-Z].*");

  private static final Pattern CLASS_DIRECTIVE = Pattern.compile("([\\w-]+)(?::([^;]+))?");

  final Map<String, Object> values = new LinkedHashMap<>();
  final Map<String, MarkupAttribute> sources = new HashMap<>();
  final Map<String, String> names = new HashMap<>();

  /** The attributes that were written as {@code ng-attr-*}. */
  final Set<String> deferred = new HashSet<>();

  /** For each directive that spans siblings, the name of its starting attribute. */
  final Map<String, String> spans = new HashMap<>();

  /** A directive that is spelled in two ways is here twice. */
  final List<Entry> directives = new ArrayList<>();

  /** The bindings that no element may have. */
  final List<FormworkException> refusals = new ArrayList<>();

  private final MarkupElement element;
  private final DirectiveTable table;

  ElementReading(MarkupElement element, DirectiveTable table) {
    this.element = element;
    this.table = table;
    directives.addAll(table.find(element.key(), Trait.ELEMENT));
    element.attributes().forEach(this::read);
    readClasses(element.values().getOrDefault("class", ""));
  }

  /** Turns {@code ng-repeat-start} into {@code ng-repeat-end}. */
  static String endOf(String startAttribute) {
    return startAttribute.substring(0, startAttribute.length() - START.length()) + "end";
  }

  /** Returns the text that an attribute was written with, even if its value is a boolean. */
  String textOf(String key) {
    MarkupAttribute source = sources.get(key);
    return source == null ? "" : source.value();
  }

  /**
   * Puts {@code ng-on-click} and {@code ng-click} back in the order that sorting took them from.
   */
  void keepHandlersAsWritten(List<Entry> sorted) {
    for (Entry general : directives) {
      String name = general.definition().name();
      if (!name.startsWith("ngOn")) {
        continue;
      }
      for (Entry special : table.find("ng" + name.substring("ngOn".length()), Trait.ATTRIBUTE)) {
        int one = sorted.indexOf(general);
        int other = sorted.indexOf(special);
        boolean writtenFirst = directives.indexOf(general) < directives.indexOf(special);
        if (other >= 0
            && special.definition().priority() == 0
            && one >= 0
            && writtenFirst != (one < other)) {
          Collections.swap(sorted, one, other);
        }
      }
    }
  }

  private void read(MarkupAttribute attribute) {
    String name = attribute.name();
    boolean ngAttr =
        attribute.key().startsWith("ngA") && NG_ATTR.matcher(attribute.key()).matches();
    if (ngAttr) {
      String target = Spelling.withoutPrefix(name).substring("ng-attr-".length());
      name = Spelling.withMarkedCapitals(target);
    } else if (NG_PREFIX.matcher(attribute.key()).matches()) {
      try {
        directives.add(table.forPrefixed(name));
      } catch (FormworkException refusal) {
        refusals.add(refusal);
      }
    } else if (startsSpan(attribute.key())) {
      name = name.substring(0, name.length() - START.length() - 1);
      spans.put(Spelling.normalize(name), attribute.name());
    }
    String lowerCase = name.toLowerCase(Locale.ROOT);
    String key = Spelling.normalize(lowerCase);
    names.put(key, element.namespace() == Namespace.HTML ? lowerCase : name);
    if (ngAttr || !values.containsKey(key)) {
      values.put(key, BooleanAttributes.includes(element.tag(), key) ? true : attribute.value());
      sources.put(key, attribute);
    }
    if (ngAttr) {
      deferred.add(key);
    }
    directives.addAll(table.find(key, Trait.ATTRIBUTE));
  }

  private boolean startsSpan(String key) {
    return key.endsWith("Start")
        && !table
            .find(key.substring(0, key.length() - START.length()), Trait.MULTI_ELEMENT)
            .isEmpty();
  }

  private void readClasses(String classes) {
    Matcher match = CLASS_DIRECTIVE.matcher(classes);
    while (match.find()) {
      String key = Spelling.normalize(match.group(1));
      if (directives.addAll(table.find(key, Trait.CLASS)) && match.group(2) != null) {
        values.put(key, match.group(2).strip());
      }
    }
  }
}
