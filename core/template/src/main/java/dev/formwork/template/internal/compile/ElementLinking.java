package dev.formwork.template.internal.compile;

import dev.formwork.expression.Expression;
import dev.formwork.plugin.Plugins;
import dev.formwork.problem.FormworkException;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.component.ComponentLink;
import dev.formwork.template.internal.component.PluginHost;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.LocatedFailure;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.Attributes;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Definition.Trait;
import dev.formwork.template.internal.link.Link;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.Slots;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.spi.AttributeDirective;
import dev.formwork.template.spi.Component;
import dev.formwork.template.spi.ComponentDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The linking of one copy of an element. This is where plugins join the built-in directives: they
 * are looked up in the form's snapshot now, so that the shared plan never holds one.
 */
final class ElementLinking implements LinkContext {
  private static final Set<String> ABSENCES = Set.of("ctrlreg", "unpr", Link.MISSING_CONTROLLER);

  private final Linker linker;
  private final NodePlan.Tag plan;
  private final Node node;
  private final Scope scope;
  private final @Nullable Slots slots;
  private List<CompiledDirective> steps;
  private @Nullable Attributes attributes;
  private @Nullable Element standIn;
  private @Nullable LateDirectives late;
  private boolean linked;

  ElementLinking(Linker linker, NodePlan.Tag plan, Node node, Scope outer, @Nullable Slots slots) {
    this.linker = linker;
    this.plan = plan;
    this.node = node;
    this.slots = slots;
    this.steps = plan.steps();
    this.scope = wantsScope(steps) ? outer.child() : outer;
  }

  void run() {
    link(node instanceof Element element ? prepare(element) : () -> {});
    linked = true;
    if (late != null) {
      late.release();
    }
  }

  @Override
  public void addDirective(String key, String value) {
    if (late == null) {
      late = new LateDirectives(linker, this, this::linkAlso);
      if (linked) {
        late.release();
      }
    }
    late.add(key, value);
  }

  /** Links the directives of another plan to this element, with the attributes that it has. */
  private void linkAlso(NodePlan.Tag more) {
    ElementLinking linking = new ElementLinking(linker, more, node, scope, slots);
    linking.attributes = attributes();
    linking.late = late;
    linking.addDirectives(scope.digest().plugins());
    linking.link(() -> {});
  }

  private void link(Runnable content) {
    for (CompiledDirective step : steps) {
      attempt(step, Link::construct, true);
    }
    for (CompiledDirective step : steps) {
      attempt(step, Link::init, false);
    }
    for (CompiledDirective step : steps) {
      attempt(step, Link::pre, false);
    }
    content.run();
    List<CompiledDirective> remaining = steps;
    for (int i = remaining.size() - 1; i >= 0; i--) {
      attempt(remaining.get(i), Link::post, false);
    }
    for (CompiledDirective step : steps) {
      attempt(step, Link::linked, false);
    }
  }

  /** Adds the plugins' steps, and returns the work of linking what is inside the element. */
  private Runnable prepare(Element element) {
    element.setScope(scope);
    Plugins plugins = scope.digest().plugins();
    addDirectives(plugins);
    Component component = plugins.find(Component.class, plan.markup().key()).orElse(null);
    if (component != null && plan.lowestPriority() <= 0) {
      try {
        return addComponent(component, element);
      } catch (RuntimeException failure) {
        element.clear();
        abandon(failure, plan.markup().key());
        return () -> {};
      }
    }
    return ownContent(element);
  }

  private Runnable ownContent(Element element) {
    // Directives may change the children, so the ones that the plan describes are noted first.
    List<Node> children = new ArrayList<>(plan.children().size());
    for (Node child = element.firstChild(); child != null; child = child.nextSibling()) {
      children.add(child);
    }
    return () -> linker.link(plan.children(), children, scope, slots);
  }

  private void addDirectives(Plugins plugins) {
    if (plugins.all(AttributeDirective.class).isEmpty()) {
      return;
    }
    for (String key : plan.attributes().values().keySet()) {
      plugins
          .find(AttributeDirective.class, key)
          .filter(directive -> directive.priority() >= plan.lowestPriority())
          .ifPresent(
              directive ->
                  add(
                      Definition.attribute(key).priority(directive.priority()),
                      context -> PluginHost.link(directive, context)));
    }
  }

  private Runnable addComponent(Component component, Element element) {
    String name = plan.markup().key();
    ComponentDefinition definition = component.definition();
    Slots own =
        definition.transclude()
            ? new ComponentSlots(definition.slots(), plan.children(), linker, scope, slots)
            : null;
    Scope isolate = scope.isolate();
    Runnable content;
    if (own == null && definition.template().isEmpty()) {
      content = ownContent(element);
    } else {
      element.clear();
      Block block =
          linker.componentTemplate(name, definition.template(), own).appendTo(isolate, element);
      content = () -> linkTemplate(block);
    }
    add(
        Definition.element(name),
        new ComponentLink(component, definition, isolate, linker.changes));
    return content;
  }

  private void linkTemplate(Block block) {
    try {
      block.link();
    } catch (RuntimeException failure) {
      abandon(failure, plan.markup().key());
    }
  }

  private void add(Definition definition, Link link) {
    attributes().handToPlugin();
    steps = new ArrayList<>(steps);
    steps.add(new CompiledDirective(definition, link));
    steps.sort(Comparator.comparing(CompiledDirective::definition, CompiledDirective.ORDER));
  }

  private void attempt(CompiledDirective step, BiConsumer<Link, LinkContext> phase, boolean vital) {
    try {
      phase.accept(step.link(), this);
    } catch (RuntimeException failure) {
      if (vital || FormworkException.codeOf(failure).equals(Link.MISSING_CONTROLLER)) {
        steps = steps.stream().filter(other -> !other.equals(step)).toList();
        abandon(failure, step.definition().name());
      } else {
        report(failure, step.definition().name());
      }
    }
  }

  /** Gives up on a directive, or in a lenient view on the whole fragment. */
  private void abandon(RuntimeException failure, String directive) {
    if (linker.lenient) {
      throw LocatedFailure.of(failure, location(directive));
    }
    report(failure, directive);
  }

  /**
   * A failure leaves a gap in the view, unless a built-in directive merely lacks a controller, a
   * filter or a field to work on. Whether that matters depends on what was once on offer.
   */
  private void report(RuntimeException failure, String directive) {
    Plugins plugins = scope.digest().plugins();
    boolean ofPlugin =
        plugins.find(Component.class, directive).isPresent()
            || plugins.find(AttributeDirective.class, directive).isPresent();
    if (ofPlugin || !ABSENCES.contains(FormworkException.codeOf(failure))) {
      linker.document.noteGap();
    }
    linker.document.report(failure, location(directive));
  }

  private static boolean wantsScope(List<CompiledDirective> steps) {
    for (CompiledDirective step : steps) {
      if (step.definition().has(Trait.CHILD_SCOPE)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public Element element() {
    if (node instanceof Element element) {
      return element;
    }
    if (standIn == null) {
      standIn = new Element(linker.document, plan.markup());
      standIn.setScope(scope);
    }
    return standIn;
  }

  @Override
  public List<Element> elements(String directive) {
    String start = plan.spans().get(directive);
    if (start == null) {
      return node instanceof Element element ? List.of(element) : List.of();
    }
    String end = ElementReading.endOf(start);
    List<Element> elements = new ArrayList<>();
    int open = 0;
    for (Node next = node; next != null; next = open == 0 ? null : next.nextSibling()) {
      if (next instanceof Element element) {
        elements.add(element);
        open += (element.hasAttribute(start) ? 1 : 0) - (element.hasAttribute(end) ? 1 : 0);
      }
    }
    return elements;
  }

  @Override
  public Attributes attributes() {
    if (attributes == null) {
      attributes = new Attributes(plan.attributes(), node);
    }
    return attributes;
  }

  @Override
  public boolean isLenient() {
    return linker.lenient;
  }

  @Override
  public Expression checked(Expression expression) {
    if (linker.lenient) {
      expression.requireFilters(scope);
    }
    return expression;
  }

  @Override
  public Transclusion transclusion() {
    Fragment transcluded = plan.transcluded();
    if (transcluded == null) {
      throw new IllegalStateException("no directive on this element transcludes");
    }
    return bind(transcluded);
  }

  @Override
  public Transclusion bind(Transclusion.Source source) {
    return linker.bind(source, slots);
  }

  @Override
  public Optional<Slots> slots() {
    return Optional.ofNullable(slots);
  }

  @Override
  public Optional<Transclusion> template(String name) {
    return linker.template(name);
  }

  @Override
  public void defineTemplate(String name, Transclusion.Source template) {
    linker.define(name, template);
  }
}
