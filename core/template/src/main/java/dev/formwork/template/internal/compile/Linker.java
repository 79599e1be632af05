package dev.formwork.template.internal.compile;

import dev.formwork.problem.FormworkException;
import dev.formwork.scope.DigestInternals;
import dev.formwork.scope.Scope;
import dev.formwork.template.internal.component.ChangeQueue;
import dev.formwork.template.internal.dom.Anchor;
import dev.formwork.template.internal.dom.Document;
import dev.formwork.template.internal.dom.DomEvent;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.dom.Text;
import dev.formwork.template.internal.dom.ViewTooLargeException;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.Slots;
import dev.formwork.template.internal.link.Transclusion;
import dev.formwork.template.internal.markup.MarkupParser;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Brings compiled fragments to life in one view.
 *
 * <p>A fragment is copied whole and put into the tree before any of it is linked, so a directive
 * can see its children and find the controllers around it. A strict linker contains every failure
 * within its directive, so that the rest of a form stays usable. A lenient one fails where and as
 * widely as AngularJS does.
 */
public final class Linker {
  /** How many includes and components one digest may link inside copies of themselves. */
  private static final int MAX_RECURSIONS = 20_000;

  /** The name under which an element remembers the included template that fills it. */
  private static final String PART = "$part";

  final Document document;
  final boolean lenient;
  final ChangeQueue changes;
  private final TemplateCompiler compiler;
  private final Function<String, Optional<String>> includes;
  private final Map<String, Transclusion.Source> scripts = new HashMap<>();
  private final Set<Fragment.Hazard> reported = Collections.newSetFromMap(new IdentityHashMap<>(0));
  private int recursions;

  /**
   * Makes the linker of a view.
   *
   * @param includes gives the HTML of an included template that no script in the view defines
   */
  public Linker(
      Document document,
      TemplateCompiler compiler,
      Function<String, Optional<String>> includes,
      boolean lenient) {
    this.document = document;
    this.compiler = compiler;
    this.includes = includes;
    this.lenient = lenient;
    this.changes = new ChangeQueue(document.scope().digest());
  }

  /** Fills the view's root and runs the first digest. */
  public void open(Transclusion.Source content) {
    Scope scope = document.scope();
    Runnable linking = () -> insert((Fragment) content, null, scope, document.root(), null).link();
    if (!lenient) {
      document.beStrict();
      scope.apply(linking);
      return;
    }
    document.root().on("click", Linker::stayOnThePage);
    DigestInternals.applyIf(
        scope.digest(),
        () -> {
          try {
            linking.run();
            return true;
          } catch (RuntimeException failure) {
            document.abandon(failure); // AngularJS never gets to its first digest.
            return false;
          }
        });
  }

  /** A lenient view is on no site, so a click anywhere in a link has no default action. */
  private static void stayOnThePage(DomEvent click) {
    for (Element around = click.target(); around != null; around = around.parentElement()) {
      if (around.is("a")) {
        click.preventDefault();
      }
    }
  }

  /** Makes a fragment ready for use inside the template of the component that has these slots. */
  Transclusion bind(Transclusion.Source source, @Nullable Slots slots) {
    Fragment fragment = (Fragment) source;
    return (scope, parent, after) -> {
      Fragment.Hazard halt = haltOf(fragment, scope);
      if (halt != null) {
        document.noteGap();
        reportFlaws(fragment, halt);
        throw Objects.requireNonNull(halt.failure(scope));
      }
      return insert(fragment, slots, scope, parent, after);
    };
  }

  void define(String name, Transclusion.Source template) {
    scripts.put(name, template);
  }

  /** A lenient view is on no site, so there AngularJS refuses to look for a template elsewhere. */
  Optional<Transclusion> template(String name) {
    Optional<Transclusion.Source> found =
        Optional.ofNullable(scripts.get(name))
            .or(() -> includes.apply(name).map(html -> part(name, html)));
    if (lenient && found.isEmpty()) {
      throw new FormworkException(
          "insecurl", "no script defines \"" + name + "\", and there is no site to load it from");
    }
    return found.map(source -> bindPart(source, null));
  }

  Transclusion componentTemplate(String name, String html, @Nullable Slots slots) {
    return bindPart(part(name, html), slots);
  }

  void link(List<NodePlan> plans, List<Node> nodes, Scope scope, @Nullable Slots slots) {
    for (int i = 0; i < plans.size(); i++) {
      NodePlan plan = plans.get(i);
      if (plan instanceof NodePlan.Tag tag) {
        new ElementLinking(this, tag, nodes.get(i), scope, slots).run();
      } else if (plan instanceof NodePlan.Interpolated text && nodes.get(i) instanceof Text node) {
        node.reserve();
        text.watch().start(scope, now -> node.setText(Objects.requireNonNull(now)));
      }
    }
  }

  Transclusion.Source part(String name, String html) {
    return compiler.part(name, html).content();
  }

  /** Unlike transcluded content, a part that cannot be compiled is shown as it was written. */
  private Transclusion bindPart(Transclusion.Source source, @Nullable Slots slots) {
    return (scope, parent, after) -> {
      if (isInside(source, parent)) {
        countRecursion();
      }
      parent.setController(PART, source);
      return insert((Fragment) source, slots, scope, parent, after);
    };
  }

  private Block insert(
      Fragment fragment, @Nullable Slots slots, Scope scope, Element parent, @Nullable Node after) {
    refuseIfTooDeep(parent);
    document.countWatchers();
    Fragment.Hazard halt = haltOf(fragment, scope);
    reportFlaws(fragment, halt);
    List<Node> nodes = new ArrayList<>();
    new NodeFactory(document, halt == null ? null : halt.node()).copy(fragment.plans(), nodes::add);
    if (nodes.isEmpty() || nodes.get(nodes.size() - 1) instanceof Anchor) {
      nodes.add(new Anchor(document)); // What the last anchor inserts must stay inside the block.
    }
    Node previous = after;
    for (Node node : nodes) {
      parent.insertAfter(node, previous);
      previous = node;
    }
    return new Block(
        scope,
        nodes.get(0),
        nodes.get(nodes.size() - 1),
        () -> {
          try {
            if (halt != null) {
              throw Objects.requireNonNull(halt.failure(scope));
            }
            link(fragment.plans(), nodes, scope, slots);
          } catch (RuntimeException | Error failure) {
            document.noteGap();
            throw failure;
          }
        });
  }

  /** Reports, once in the life of a view, what AngularJS reports when it compiles a fragment. */
  private void reportFlaws(Fragment fragment, Fragment.@Nullable Hazard halt) {
    for (Fragment.Hazard flaw : fragment.flaws()) {
      boolean reached =
          halt == null || Diagnostics.READING_ORDER.compare(flaw.node(), halt.node()) < 0;
      FormworkException failure =
          reached && (lenient || flaw instanceof Fragment.Broken)
              ? flaw.failure(document.scope())
              : null;
      if (failure != null && reported.add(flaw)) {
        document.report(failure, null);
      }
    }
  }

  /** A strict view outlasts a missing filter, which may be deployed while the form is open. */
  private Fragment.@Nullable Hazard haltOf(Fragment fragment, Scope scope) {
    for (Fragment.Hazard hazard : fragment.hazards()) {
      if ((lenient || hazard instanceof Fragment.Broken) && hazard.failure(scope) != null) {
        return hazard;
      }
    }
    return null;
  }

  private void refuseIfTooDeep(Element parent) {
    int depth = 0;
    for (Element around = parent; around != null; around = around.parentElement()) {
      if (++depth > MarkupParser.MAX_DEPTH) {
        throw runaway("elements are nested more than " + MarkupParser.MAX_DEPTH + " deep");
      }
    }
  }

  private static boolean isInside(Transclusion.Source part, Element element) {
    Element around = element.parentElement();
    while (around != null && around.controller(PART) != part) {
      around = around.parentElement();
    }
    return around != null;
  }

  private void countRecursion() {
    if (recursions == 0) {
      document.scope().postDigest(() -> recursions = 0);
    }
    if (++recursions > MAX_RECURSIONS) {
      throw runaway("more than " + MAX_RECURSIONS + " templates were put inside themselves");
    }
  }

  private FormworkException runaway(String symptom) {
    document.noteGap();
    return new ViewTooLargeException("infdig", symptom + "; does a template include itself?");
  }
}
