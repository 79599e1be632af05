package dev.formwork.swing.internal.render;

import dev.formwork.swing.internal.mirror.Node;
import java.util.Set;
import java.util.stream.Collectors;

/** The fields that a form's own {@code fw-errors} lead to, at one moment. */
final class Summaries {
  private final Set<String> targets;

  Summaries(Node root) {
    targets =
        root.tree()
            .filter(each -> each.hasClass("fw-errors"))
            .flatMap(Node::tree)
            .filter(link -> link.is("a") && link.get("href").startsWith("#"))
            .filter(link -> link.lineage().noneMatch(Node::isHidden))
            .map(link -> link.get("href").substring(1))
            .collect(Collectors.toSet());
  }

  /** Whether one links to this field, or into a section that is summed up in one line. */
  boolean cover(Node field) {
    Node section = field.lineage().filter(Summaries::isOneLine).findFirst().orElse(field);
    return section.tree().anyMatch(each -> each.has("id") && targets.contains(each.get("id")));
  }

  private static boolean isOneLine(Node element) {
    return element.get("fw-summary").equals("line")
        || element.get("data-fw-summary").equals("line");
  }
}
