package dev.formwork.template.internal.control.model;

import dev.formwork.form.Control;
import dev.formwork.form.ModelController;
import dev.formwork.template.internal.dom.DomEvent;
import dev.formwork.template.internal.dom.Element;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The events that every control hears: those that its {@code updateOn} option names at the time
 * commit its input, and leaving it makes it touched.
 */
final class ControlEvents implements Control.Observer, Consumer<DomEvent> {
  private final ModelController model;
  private final Element element;
  private List<String> heard = List.of();

  private ControlEvents(ModelController model, Element element) {
    this.model = model;
    this.element = element;
  }

  static void follow(ModelController model, Element element) {
    ControlEvents events = new ControlEvents(model, element);
    model.observe(events);
    events.stateChanged();
    element.on("blur", events);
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

  @Override
  public void accept(DomEvent blur) {
    if (!model.isTouched()) {
      model.setTouched();
    }
  }

  private void commit(DomEvent event) {
    if (model.options().updateOn().contains(event.type())) {
      model.commitOn(event.type());
    }
  }
}
