package dev.formwork.runtime.internal.open;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.OpenForm;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.ArrayList;
import java.util.List;

/** A client that writes down all that it hears. */
final class Page implements FormListener {
  record Batch(List<ViewChange> changes, long acknowledged) {}

  final OpenForm form;
  final Attachment line;
  final List<Batch> batches = new ArrayList<>();
  final List<SubmitOutcome> outcomes = new ArrayList<>();
  volatile FormView view;
  volatile long acknowledged;
  long sent;
  int submitsBegun;
  boolean closed;

  Page(OpenForm form, String client) {
    this.form = form;
    this.line = form.attach(client, this);
  }

  @Override
  public void shown(FormView shown) {
    view = shown;
    acknowledged = shown.acknowledged();
    sent = Math.max(sent, acknowledged);
  }

  @Override
  public void changed(List<ViewChange> changes, long sequence) {
    batches.add(new Batch(changes, sequence));
    acknowledged = sequence;
  }

  @Override
  public void submitting() {
    submitsBegun++;
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    outcomes.add(outcome);
  }

  @Override
  public void closed() {
    closed = true;
  }

  /** The element with this id, or else the first with this tag. */
  ViewElement element(String name) {
    return view.root()
        .descendants()
        .filter(each -> each.attribute("id").orElse(each.tag()).equals(name))
        .findFirst()
        .orElseThrow();
  }

  void send(ViewEvent event) {
    line.send(++sent, view.revision(), event);
  }

  void type(String name, String text) {
    send(new ViewEvent.Typed(element(name).id(), text));
  }

  void click(String name) {
    send(new ViewEvent.Clicked(element(name).id()));
  }

  void submit() {
    send(new ViewEvent.Submitted(element("form").id()));
  }
}
