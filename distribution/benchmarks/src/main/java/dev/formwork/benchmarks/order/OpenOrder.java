package dev.formwork.benchmarks.order;

import dev.formwork.plugin.Plugins;
import dev.formwork.scope.Digest;
import dev.formwork.scope.Scope;
import dev.formwork.standard.StandardRules;
import dev.formwork.template.Template;
import dev.formwork.value.ModelObject;
import dev.formwork.view.View;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.List;
import java.util.Locale;

/** The order as a live view. */
final class OpenOrder implements AutoCloseable {
  private static final Plugins RULES = Plugins.of(StandardRules.all());

  private final View view;

  /** Compiles the template, links it and runs the first digest. */
  OpenOrder(ModelObject model) {
    Scope scope =
        Digest.builder()
            .plugins(RULES)
            .locale(Locale.US)
            .onError(
                failure -> {
                  throw new IllegalStateException("The order form failed", failure);
                })
            .build()
            .root()
            .child();
    model.forEach(scope::set);
    view = Template.compile("order.html", Order.TEMPLATE).open(scope);
  }

  View view() {
    return view;
  }

  /** The events for some edits. */
  List<ViewEvent> eventsOf(List<Order.Edit> edits) {
    List<ViewElement> rows = rows();
    return edits.stream()
        .<ViewEvent>map(
            edit -> new ViewEvent.Typed(field(rows.get(edit.row()), edit.field()), edit.text()))
        .toList();
  }

  List<ViewElement> rows() {
    return view.root().descendants().filter(each -> each.attribute("ng-form").isPresent()).toList();
  }

  boolean canBeOrdered() {
    return view.root()
        .descendants()
        .anyMatch(each -> each.tag().equals("button") && each.attribute("disabled").isEmpty());
  }

  private static int field(ViewElement row, String name) {
    return row.descendants()
        .filter(each -> each.attribute("name").filter(name::equals).isPresent())
        .findFirst()
        .orElseThrow()
        .id();
  }

  @Override
  public void close() {
    view.scope().digest().close();
  }
}
