package dev.formwork.template.internal.compile;

import dev.formwork.expression.Interpolation;
import dev.formwork.problem.FormworkException;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.internal.compile.DirectiveTable.Entry;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.InterpolationWatch;
import dev.formwork.template.internal.link.WrittenAttributes;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupParser;
import dev.formwork.template.internal.markup.MarkupText;
import dev.formwork.template.internal.markup.OversizedMarkupException;
import dev.formwork.template.internal.markup.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one {@link Fragment}.
 *
 * <p>An element's directives take their turns by priority. When one transcludes the element, the
 * plan becomes an anchor that carries the directives so far, and the element is compiled once more
 * as a fragment of its own, with only the directives of lower priority. So {@code <li ng-repeat
 * ng-if>} gives an anchor, whose fragment is an anchor, whose fragment is the {@code li}.
 *
 * <p>Nothing here stops at an error: it goes to the {@link Diagnostics}, and compiling carries on,
 * so that an author sees all of a file's problems at once.
 */
final class FragmentCompiler {
  static final int ANY_PRIORITY = Integer.MAX_VALUE;

  /**
   * How deep compiling may recurse. An element takes a level, and so does each directive that
   * transcludes it or spans its siblings.
   */
  private static final int MAX_LEVELS = 2 * MarkupParser.MAX_DEPTH + 1;

  /** What a template within a script counts as, since its text is parsed once more. */
  private static final int LEVELS_OF_A_SCRIPT = 200;

  /** An attribute such as {@code ng-repeat-start} on one element. */
  private record Opening(Markup element, String attribute) {}

  private final DirectiveTable table;
  private final Diagnostics diagnostics;
  private final List<Fragment.Hazard> hazards = new ArrayList<>();
  private final Set<Opening> unclosed = new HashSet<>();
  private int level;
  private final List<Fragment.Hazard> flaws = new ArrayList<>();

  private FragmentCompiler(DirectiveTable table, Diagnostics diagnostics, int level) {
    this.level = level;
    this.table = table;
    this.diagnostics = diagnostics;
  }

  /** Compiles HTML as the content of a {@code container} element. */
  static Fragment compile(
      String html, String container, Location start, DirectiveTable table, Diagnostics problems) {
    return new FragmentCompiler(table, problems, 0).parsed(html, container, start);
  }

  private Fragment parsed(String html, String container, Location start) {
    try {
      return fragment(MarkupParser.parse(html, container, start), ANY_PRIORITY);
    } catch (OversizedMarkupException refusal) {
      Problem problem = diagnostics.add(refusal, refusal.location(), "");
      return new Fragment(List.of(), List.of(new Fragment.Broken(start, problem)));
    }
  }

  Fragment fragment(List<Markup> nodes, int ceiling) {
    FragmentCompiler own = new FragmentCompiler(table, diagnostics, level);
    List<NodePlan> plans = own.siblings(nodes, ceiling);
    return new Fragment(plans, List.copyOf(own.hazards), List.copyOf(own.flaws));
  }

  /** The first node gets only the directives whose priority is below {@code ceiling}. */
  private List<NodePlan> siblings(List<Markup> nodes, int ceiling) {
    if (level >= MAX_LEVELS && !nodes.isEmpty()) {
      Markup first = nodes.get(0);
      String reason = "elements and their directives are nested more than " + MAX_LEVELS + " deep";
      halt(new FormworkException("limit", reason), first.location(), "", first);
      return List.of();
    }
    level++;
    List<NodePlan> plans = new ArrayList<>();
    int index = 0;
    while (index < nodes.size()) {
      if (nodes.get(index) instanceof MarkupText text) {
        plans.add(text(text));
        index++;
      } else {
        NodePlan.Tag plan =
            tag(nodes.subList(index, nodes.size()), index == 0 ? ceiling : ANY_PRIORITY);
        plans.add(plan);
        index += Math.max(1, plan.replaced().size());
      }
    }
    level--;
    return List.copyOf(plans);
  }

  private NodePlan text(MarkupText text) {
    Interpolation parsed =
        Spelling.isInterpolated(text.text()) ? parse(text.text(), text.location(), text) : null;
    return parsed == null
        ? new NodePlan.Plain(text)
        : new NodePlan.Interpolated(text, new InterpolationWatch(parsed, text.location(), false));
  }

  /** Compiles the first of {@code rest}, which goes on to the last of its siblings. */
  private NodePlan.Tag tag(List<Markup> rest, int ceiling) {
    MarkupElement element = (MarkupElement) rest.get(0);
    ElementReading reading = new ElementReading(element, table);
    List<Entry> entries = new ArrayList<>(reading.directives);
    entries.removeIf(entry -> entry.definition().priority() >= ceiling);
    WrittenAttributes attributes = interpolate(element, reading, entries);
    reading.refusals.forEach(refusal -> halt(refusal, element.location(), "", element));
    entries.sort(Comparator.comparing(Entry::definition, CompiledDirective.ORDER));
    reading.keepHandlersAsWritten(entries);

    DirectiveConflicts.among(entries)
        .ifPresent(clash -> halt(clash, element.location(), "", element));
    List<CompiledDirective> steps = new ArrayList<>();
    int lowest = Integer.MIN_VALUE;
    Fragment transcluded = null;
    List<Markup> replaced = List.of();
    for (Entry entry : entries) {
      Definition definition = entry.definition();
      if (definition.priority() < lowest) {
        break;
      }
      if (definition.has(Trait.TRANSCLUDES_ELEMENT) && transcluded != null) {
        continue; // Of two spellings of one such directive, the first counts.
      }
      List<Markup> span = span(rest, reading.spans.get(definition.name()));
      if (definition.has(Trait.TRANSCLUDES_ELEMENT) && transcluded == null) {
        replaced = span;
        transcluded = fragment(span, definition.priority());
      } else if (definition.has(Trait.TRANSCLUDES_CONTENT) && transcluded == null) {
        transcluded = fragment(element.children(), ANY_PRIORITY);
      }
      if (definition.has(Trait.TERMINAL) || !replaced.isEmpty()) {
        lowest = definition.priority();
      }
      steps.add(new DirectiveSite(entry, attributes, diagnostics, this).compileDirective());
    }
    List<NodePlan> children =
        transcluded != null
            ? List.of()
            : lowest == Integer.MIN_VALUE
                ? siblings(element.children(), ANY_PRIORITY)
                : element.children().stream().<NodePlan>map(NodePlan.Plain::new).toList();
    Map<String, String> spans = Map.copyOf(reading.spans);
    return new NodePlan.Tag(
        attributes, List.copyOf(steps), lowest, spans, children, transcluded, replaced);
  }

  /** Adds to {@code entries} a directive for each attribute that has to be kept up to date. */
  private WrittenAttributes interpolate(
      MarkupElement element, ElementReading reading, List<Entry> entries) {
    Map<String, Interpolation> interpolated = new HashMap<>();
    WrittenAttributes attributes =
        new WrittenAttributes(
            element,
            Collections.unmodifiableMap(reading.values),
            Map.copyOf(reading.sources),
            Map.copyOf(reading.names),
            Collections.unmodifiableMap(interpolated));
    reading.values.forEach(
        (key, value) -> {
          boolean ngAttr = reading.deferred.contains(key);
          String text = reading.textOf(key);
          Location start = attributes.location(key);
          Interpolation parsed =
              ngAttr || Spelling.isInterpolated(text) ? parse(text, start, element) : null;
          try {
            if (parsed != null) {
              Entry entry =
                  new Entry(new AttributeInterpolation(element.tag(), key, parsed, ngAttr));
              // A boolean attribute of a control counts by being there, whatever its text.
              if (value instanceof String) {
                entries.add(entry);
                interpolated.put(key, parsed);
              }
            }
          } catch (FormworkException forbidden) {
            halt(forbidden, start, text, element);
          }
        });
    return attributes;
  }

  void addFlaw(Fragment.Hazard flaw) {
    flaws.add(flaw);
  }

  /** Compiles HTML that is written as text in this file. */
  Fragment inline(String html, Location start) {
    return new FragmentCompiler(table, diagnostics, level + LEVELS_OF_A_SCRIPT)
        .parsed(html, TemplateCompiler.ANY_CONTAINER, start);
  }

  /** Returns the siblings up to the one that ends {@code start}, or without that only the first. */
  private List<Markup> span(List<Markup> rest, @Nullable String start) {
    if (start != null) {
      String end = ElementReading.endOf(start);
      Deque<Opening> open = new ArrayDeque<>();
      // One search that fails finds all the later starts without an end, which then need none.
      boolean hopeless = unclosed.contains(new Opening(rest.get(0), start));
      for (int i = 0; !hopeless && i < rest.size(); i++) {
        if (rest.get(i) instanceof MarkupElement sibling) {
          if (sibling.values().containsKey(start)) {
            open.push(new Opening(sibling, start));
          }
          if (sibling.values().containsKey(end)) {
            open.pop();
          }
        }
        if (open.isEmpty()) {
          return List.copyOf(rest.subList(0, i + 1));
        }
      }
      unclosed.addAll(open);
      String reason = "\"%s\" has no later sibling with \"%s\"".formatted(start, end);
      halt(new FormworkException("uterdir", reason), rest.get(0).location(), "", rest.get(0));
    }
    return List.of(rest.get(0));
  }

  private @Nullable Interpolation parse(String text, Location start, Markup node) {
    try {
      Interpolation parsed = Interpolation.parse(text);
      if (parsed.expressions().stream().anyMatch(expression -> !expression.filters().isEmpty())) {
        hazards.add(new Fragment.Filtered(node.location(), parsed.expressions()));
      }
      return parsed;
    } catch (FormworkException failure) {
      halt(failure, start, text, node);
      return null;
    }
  }

  private void halt(FormworkException failure, Location start, String text, Markup node) {
    hazards.add(new Fragment.Broken(node.location(), diagnostics.add(failure, start, text)));
  }
}
