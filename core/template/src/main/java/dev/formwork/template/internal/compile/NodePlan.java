package dev.formwork.template.internal.compile;

import dev.formwork.template.internal.link.InterpolationWatch;
import dev.formwork.template.internal.link.WrittenAttributes;
import dev.formwork.template.internal.markup.Markup;
import dev.formwork.template.internal.markup.MarkupElement;
import dev.formwork.template.internal.markup.MarkupText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to make and link one node. Plans are immutable, and hold nothing of any plugin. */
sealed interface NodePlan {
  /** Returns the node as it was written. */
  Markup markup();

  /** Markup that is copied as it stands: plain text, or the inside of a terminal directive. */
  record Plain(Markup markup) implements NodePlan {}

  /** Text with {@code {{ }}}. */
  record Interpolated(MarkupText markup, InterpolationWatch watch) implements NodePlan {}

  /**
   * An element, or the anchor that stands for it.
   *
   * @param steps its directives, in their order
   * @param lowestPriority the priority below which a terminal directive shuts others out
   * @param spans for each directive that spans siblings, the name of its starting attribute
   * @param children the plans for its content
   * @param transcluded what a directive makes copies of: the content, or the element itself
   * @param replaced the siblings that the anchor stands for; empty if this is no anchor
   */
  record Tag(
      WrittenAttributes attributes,
      List<CompiledDirective> steps,
      int lowestPriority,
      Map<String, String> spans,
      List<NodePlan> children,
      @Nullable Fragment transcluded,
      List<Markup> replaced)
      implements NodePlan {

    @Override
    public MarkupElement markup() {
      return attributes.element();
    }

    boolean isAnchor() {
      return !replaced.isEmpty();
    }
  }
}
