package dev.formwork.template.internal.compile;

import dev.formwork.problem.Location;
import dev.formwork.template.internal.dom.Anchor;
import dev.formwork.template.internal.dom.Document;
import dev.formwork.template.internal.dom.Element;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.dom.PlainCopy;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the nodes that plans describe, one for each, without linking them. */
final class NodeFactory {
  private final Document document;
  private final @Nullable Location halt;
  private boolean halted;

  /** From the node at {@code halt} on, where compiling gave up, no anchor replaces an element. */
  NodeFactory(Document document, @Nullable Location halt) {
    this.document = document;
    this.halt = halt;
  }

  void copy(List<NodePlan> plans, Consumer<Node> into) {
    for (NodePlan plan : plans) {
      halted |= plan.markup().location().equals(halt);
      if (!(plan instanceof NodePlan.Tag tag)) {
        into.accept(PlainCopy.of(plan.markup(), document));
      } else if (!tag.isAnchor()) {
        Element element = new Element(document, tag.markup());
        copy(tag.children(), element::adopt);
        document.behaviour().created(element);
        into.accept(element);
      } else if (!halted) {
        into.accept(new Anchor(document));
      } else {
        tag.replaced().forEach(markup -> into.accept(PlainCopy.of(markup, document)));
      }
    }
  }
}
