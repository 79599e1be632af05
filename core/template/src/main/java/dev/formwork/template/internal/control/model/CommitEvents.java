package dev.formwork.template.internal.control.model;

import dev.formwork.form.Control;
import dev.formwork.form.ModelController;
import dev.formwork.template.internal.dom.DomEvent;
import dev.formwork.template.internal.dom.Element;
import java.util.List;
import java.util.stream.Stream;

/** Commits a control's input on the events that its {@code updateOn} option names at the time. */
final class CommitEvents implements Control.Observer {
  private final ModelController model;
  private final Element element;
  private List<String> heard = List.of();

  private CommitEvents(ModelController model, Element element) {
    this.model = model;
    this.element = element;
  }

  static void follow(ModelController model, Element element) {
    CommitEvents events = new CommitEvents(model, element);
    model.observe(events);
    events.stateChanged();
  }

  @Override
  public void stateChanged() {
    for (String type : model.options().updateOn()) {
      if (!heard.contains(type)) {
        heard = Stream.concat(heard.stream(), Stream.of(type)).toList();
        element.on(type, this::commit);
      }
    }
  }

  private void commit(DomEvent event) {
    if (model.options().updateOn().contains(event.type())) {
      model.commitOn(event.type());
    }
  }
}
