package dev.formwork.template.internal.directive;

import dev.formwork.scope.Scope;
import dev.formwork.template.internal.dom.Node;
import dev.formwork.template.internal.link.Block;
import dev.formwork.template.internal.link.LinkContext;
import dev.formwork.template.internal.link.Transclusion;
import java.util.ArrayList;
import java.util.List;

/** The cases of one {@code ng-switch}, and the copies of them that are shown. */
final class SwitchCases {
  /** A case; one without labels is a default. */
  private record Case(List<String> labels, Scope scope, Node anchor, Transclusion content) {}

  private final List<Case> cases = new ArrayList<>();
  private final List<Block> shown = new ArrayList<>();

  void add(List<String> labels, LinkContext context) {
    cases.add(new Case(labels, context.scope(), context.node(), context.transclusion()));
  }

  void show(String label) {
    shown.forEach(Block::destroy);
    shown.clear();
    cases.removeIf(each -> each.scope.isDestroyed());
    List<Case> chosen = cases.stream().filter(each -> each.labels.contains(label)).toList();
    if (chosen.isEmpty()) {
      chosen = cases.stream().filter(each -> each.labels.isEmpty()).toList();
    }
    for (Case each : chosen) {
      Block block = each.content.insertAfter(each.scope.child(), each.anchor);
      shown.add(block);
      block.link();
    }
  }
}
