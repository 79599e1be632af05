package dev.formwork.check;

import dev.formwork.internal.text.Suggestions;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.Location;
import dev.formwork.problem.Problem;
import dev.formwork.template.internal.BuiltInDirectives;
import dev.formwork.template.internal.compile.TemplateCompiler;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupAttribute;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupParser;
import dev.formwork.template.internal.markup.MarkupText;
import dev.formwork.template.internal.markup.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One check of one form: a walk over its markup that hands each part to whoever can judge it.
 *
 * <p>The compiler already knows what is malformed, so its problems are taken as they are. The walk
 * adds what depends on plugins and on an element's {@link Surroundings}. Two things have to wait
 * until it is over, because a template may use a name above the place that defines it. Includes are
 * queued, each with its surroundings, and walked once for every form that they land in, which also
 * ends recursion. What expressions say about forms and controls is judged last of all.
 */
final class TemplateWalk {
  private static final String COMPONENT_HEADER = "fw-component";

  private record Include(String name, Location place, Surroundings around) {}

  private record Inline(List<Markup> content, Surroundings around) {}

  private record Visit(String name, FormCheck.@Nullable Form form) {}

  private final Findings findings = new Findings();
  private final TemplateCompiler compiler = BuiltInDirectives.newCompiler();
  private final Deque<Include> queue = new ArrayDeque<>();
  private final Map<String, Inline> unusedScripts = new LinkedHashMap<>();
  private final Map<String, Inline> scripts = new HashMap<>();
  private final Set<Visit> visits = new HashSet<>();
  private final Function<String, Optional<SourceFile>> files;
  private final FormCheck forms;
  private final ScopeCheck scopes;
  private final ExpressionCheck expressions;
  private final ElementCheck elements;
  private final DraftCheck drafts = new DraftCheck();

  TemplateWalk(
      Plugins plugins, Map<String, ?> model, Function<String, Optional<SourceFile>> files) {
    this.files = files;
    forms = new FormCheck(plugins, model.keySet(), findings);
    scopes = new ScopeCheck(plugins, findings);
    expressions = new ExpressionCheck(plugins, new CallCheck(model, findings), forms, findings);
    elements = new ElementCheck(plugins, expressions, findings);
  }

  Report of(SourceFile template) {
    List<Markup> content = read(template, MarkupParser.PAGE);
    walk(content, aroundFile(content));
    while (!queue.isEmpty() || !unusedScripts.isEmpty()) {
      if (queue.isEmpty()) {
        String id = unusedScripts.keySet().iterator().next();
        Inline script = Objects.requireNonNull(unusedScripts.remove(id));
        walk(script.content, script.around);
      } else {
        follow(queue.remove());
      }
    }
    forms.judge();
    drafts.judge(findings);
    return findings.toReport();
  }

  /** A component's file is given its controller, and the bindings on it, by whoever uses it. */
  private static Surroundings aroundFile(List<Markup> content) {
    for (Markup node : content) {
      if (node instanceof MarkupElement header && header.tag().equals(COMPONENT_HEADER)) {
        String alias = header.values().getOrDefault("controller-as", "$ctrl");
        return Surroundings.TOP.under(new ControllerUse(COMPONENT_HEADER, alias, true, null));
      }
    }
    return Surroundings.TOP;
  }

  private List<Markup> read(SourceFile file, String container) {
    List<Problem> malformed = compiler.compile(file.name(), file.text(), container).problems();
    malformed.forEach(findings::add);
    boolean first = findings.read(file.name());
    if (malformed.stream().anyMatch(problem -> problem.code().equals("limit"))) {
      return List.of();
    }
    List<Markup> content = MarkupParser.parse(file.text(), container, file.start());
    if (first) {
      new TagCheck(content, findings).check(file);
    }
    return content;
  }

  private void walk(List<Markup> siblings, Surroundings outer) {
    Deque<Surroundings> spans = new ArrayDeque<>(List.of(outer));
    for (Markup node : siblings) {
      if (node instanceof MarkupText text) {
        expressions.text(text.text(), text.location(), spans.element());
      } else if (node instanceof MarkupElement element) {
        Surroundings around = scopes.aroundCopies(element, spans.element());
        if (BuiltIns.hasSpanMark(element, "Start")) {
          spans.push(around);
        }
        visit(element, around);
        if (BuiltIns.hasSpanMark(element, "End") && spans.size() > 1) {
          spans.pop();
        }
      }
    }
  }

  private void visit(MarkupElement element, Surroundings outer) {
    if (element.attribute("ngNonBindable") != null) {
      return;
    }
    if (element.tag().equals(COMPONENT_HEADER)) {
      walk(element.children(), outer);
      return;
    }
    if (element.tag().equals("script")) {
      define(element, outer);
      return;
    }
    Surroundings around = scopes.at(element, outer);
    elements.check(element, around);
    drafts.see(element);
    around = around.in(forms.enter(element, around.form()));
    if (element.attribute("ngInclude") != null || element.key().equals("ngInclude")) {
      include(element, "ngInclude", around.below("ng-include"));
    }
    if (element.attribute("ngMessagesInclude") != null
        || element.key().equals("ngMessagesInclude")) {
      include(element, "ngMessagesInclude", around);
    }
    walk(element.children(), scopes.inside(element, around));
  }

  private void define(MarkupElement script, Surroundings around) {
    String id = script.values().get("id");
    if (id != null && BuiltIns.isInlineTemplate(script.values())) {
      Inline inline = new Inline(BuiltIns.contentOf(script), around.in(null));
      scripts.put(id, inline);
      unusedScripts.put(id, inline);
    }
  }

  private void include(MarkupElement element, String directive, Surroundings around) {
    MarkupAttribute source = element.attribute(directive);
    if (source == null || source.value().isEmpty()) {
      source = element.attribute("src");
    }
    if (source == null) {
      return;
    }
    Optional<String> name =
        directive.equals("ngInclude")
            ? expressions.includedName(source)
            : Optional.of(source.value()).filter(text -> !Spelling.isInterpolated(text));
    if (name.isPresent()) {
      queue.add(new Include(name.get(), source.valueLocation(), around));
    } else {
      forms.mayHaveMore(around.form());
    }
  }

  private void follow(Include include) {
    Visit visit = new Visit(include.name, include.around.form());
    if (visits.contains(visit)) {
      return;
    }
    Inline script = scripts.get(include.name);
    unusedScripts.remove(include.name);
    Optional<List<Markup>> content =
        script == null
            ? find(include).map(file -> read(file, TemplateCompiler.ANY_CONTAINER))
            : Optional.of(script.content);
    if (content.isPresent()) {
      visits.add(visit);
      walk(content.get(), include.around);
    } else {
      forms.mayHaveMore(include.around.form());
    }
  }

  private Optional<SourceFile> find(Include include) {
    String cause;
    try {
      Optional<SourceFile> file = files.apply(include.name);
      if (file.isPresent()) {
        return file;
      }
      cause = Suggestions.hint(include.name, scripts.keySet()).orElse("");
    } catch (RuntimeException e) {
      cause = ": " + e.getMessage();
    }
    String message = "no template \"" + include.name + "\" to include" + cause;
    findings.warn("no-include", include.place, message);
    findings.need(Need.Kind.INCLUDE, include.name, include.place);
    return Optional.empty();
  }
}
