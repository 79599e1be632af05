package dev.formwork.template.internal.compile;

import dev.formwork.plugin.Names;
import dev.formwork.problem.FormworkException;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.LinkContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;

/**
 * The directives that plugins add to one element. Each is compiled on a blank element, and linked
 * to the real one when all that the template wrote there has been.
 */
final class LateDirectives {
  private static final Pattern NAME = Pattern.compile("[a-z][a-zA-Z0-9]*");

  /** These set the element up before its other directives, which cannot be done afterwards. */
  private static final Set<String> FOUNDATIONS =
      Set.of("ngModel", "ngModelOptions", "ngOptions", "ngForm");

  private final Linker linker;
  private final LinkContext context;
  private final Consumer<NodePlan.Tag> link;
  private final Set<String> added = new HashSet<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean released;

  LateDirectives(Linker linker, LinkContext context, Consumer<NodePlan.Tag> link) {
    this.linker = linker;
    this.context = context;
    this.link = link;
  }

  void add(String key, String value) {
    if (added.contains(key) || context.attributes().isWritten(key)) {
      context.attributes().set(key, value);
      return;
    }
    NodePlan.Tag plan = compile(key, value);
    added.add(key);
    context.attributes().set(key, value);
    waiting.add(
        () -> {
          link.accept(plan);
          context.attributes().announce(key);
        });
    if (released) {
      release();
    }
  }

  /** Links what has been added so far, and from now on links each at once. */
  void release() {
    released = true;
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private NodePlan.Tag compile(String key, String value) {
    String name = Names.kebabCase(key);
    if (!NAME.matcher(key).matches()) {
      throw refusal(key, "that is no attribute's name");
    }
    String html = "<span %s=\"%s\"></span>".formatted(name, Entities.escape(value));
    Fragment fragment = (Fragment) linker.part("the added " + name, html);
    if (FOUNDATIONS.contains(key)
        || fragment.plans().isEmpty()
        || !(fragment.plans().get(0) instanceof NodePlan.Tag plan)
        || plan.steps().stream().anyMatch(LateDirectives::shapesElement)) {
      throw refusal(name, "it must be written in the template");
    }
    return plan;
  }

  private static boolean shapesElement(CompiledDirective step) {
    return Stream.of(
            Trait.TERMINAL, Trait.CHILD_SCOPE, Trait.TRANSCLUDES_ELEMENT, Trait.TRANSCLUDES_CONTENT)
        .anyMatch(step.definition()::has);
  }

  private static FormworkException refusal(String name, String reason) {
    return new FormworkException("latedirective", "cannot add \"" + name + "\": " + reason);
  }
}
