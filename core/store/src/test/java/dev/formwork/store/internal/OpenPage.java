package dev.formwork.store.internal;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.OpenForm;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Somebody at an open form. */
final class OpenPage implements FormListener {
  final OpenForm form;
  final Attachment line;
  final List<String> notices = new ArrayList<>();
  FormView view;
  long kept;
  boolean released;
  boolean allowsIdleRelease;
  private long sent;

  OpenPage(OpenForm form) {
    this(form, "page");
  }

  OpenPage(OpenForm form, String client) {
    this.form = form;
    this.line = form.attach(client, this);
  }

  @Override
  public void shown(FormView shown) {
    view = shown;
    sent = shown.acknowledged();
  }

  @Override
  public void changed(List<ViewChange> changes, long acknowledged) {}

  @Override
  public void draftSaved(Instant savedAt) {
    notices.add("saved");
  }

  @Override
  public void draftNotSaved(String message) {
    notices.add(message);
  }

  @Override
  public void autosaved(long sequence) {
    kept = sequence;
  }

  @Override
  public boolean allowsIdleRelease() {
    return allowsIdleRelease;
  }

  @Override
  public void released() {
    released = true;
  }

  ViewElement element(String id) {
    return view.root()
        .descendants()
        .filter(each -> each.attribute("id").filter(id::equals).isPresent())
        .findFirst()
        .orElseThrow();
  }

  void send(ViewEvent event) {
    line.send(++sent, view.revision(), event);
  }

  void type(String id, String text) {
    send(new ViewEvent.Typed(element(id).id(), text));
  }

  void click(String id) {
    send(new ViewEvent.Clicked(element(id).id()));
  }

  /** All that a user could see, an element a line. */
  List<String> picture() {
    return view.root().descendants().map(OpenPage::describe).toList();
  }

  private static String describe(ViewElement element) {
    Set<String> classes = new TreeSet<>(List.of(element.attribute("class").orElse("").split(" ")));
    classes.remove("ng-valid-parse"); // Says only that a valid value came by typing, not loading.
    return List.of(
            element.tag(),
            classes,
            element.value(),
            element.isChecked(),
            element.isSelected(),
            element.textContent().replaceAll("\\s+", " "))
        .toString();
  }
}
