package dev.formwork.template.internal.compile;

import dev.formwork.template.internal.link.Definition;
import dev.formwork.template.internal.link.Link;
import java.util.Comparator;

/** One compiled directive on one element. */
record CompiledDirective(Definition definition, Link link) {
  /** The order in which the directives of one element take their turns. */
  static final Comparator<Definition> ORDER =
      Comparator.comparingInt((Definition each) -> each.priority())
          .reversed()
          .thenComparing(Definition::name);
}
