package dev.formwork.template.internal.compile;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Directive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The built-in directives by name. Several may share one. */
public final class DirectiveTable {
  /** A directive with its definition, which is asked for only once. */
  record Entry(Definition definition, Directive directive) {
    Entry(Directive directive) {
      this(directive.definition(), directive);
    }
  }

  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Function<String, Directive> prefixed;

  /**
   * Makes the table.
   *
   * @param prefixed makes the directive for an attribute such as {@code ng-on-drop} or {@code
   *     ng-prop-title}
   */
  public DirectiveTable(List<Directive> directives, Function<String, Directive> prefixed) {
    this.prefixed = prefixed;
    for (Directive directive : directives) {
      Entry entry = new Entry(directive);
      byName.computeIfAbsent(entry.definition.name(), name -> new ArrayList<>()).add(entry);
    }
  }

  List<Entry> find(String name, Trait trait) {
    List<Entry> named = byName.get(name);
    return named == null
        ? List.of()
        : named.stream().filter(entry -> entry.definition.has(trait)).toList();
  }

  Entry forPrefixed(String attributeName) {
    return new Entry(prefixed.apply(attributeName));
  }
}
