package dev.formwork.template.internal.dom;

import dev.formwork.form.ModelController;
import dev.formwork.problem.Location;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import dev.formwork.view.Repetition;
import dev.formwork.view.SubmitRequest;
import dev.formwork.view.View;
import dev.formwork.view.ViewChange;
import dev.formwork.view.ViewElement;
import dev.formwork.view.ViewEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The live tree of one open template: events come in here, and batches of changes go out. */
public final class Document implements View {
  private final Scope scope;
  private final ControlBehaviour behaviour;
  private final Journal journal = new Journal();
  private final Element root;
  private final List<Consumer<List<ViewChange>>> subscribers = new CopyOnWriteArrayList<>();
  private final List<Consumer<SubmitRequest>> submitListeners = new CopyOnWriteArrayList<>();
  private final Map<Node, Supplier<Repetition>> repetitions = new LinkedHashMap<>(2);
  private final Registration idleFlush;
  private final SizeGuard sizeGuard;
  private boolean tooLargeReported;
  private @Nullable Layout layout;
  private Consumer<Element> controlListener = element -> {};
  private int lastId;
  private boolean flushing;
  private boolean closed;
  private boolean linked = true;
  private boolean strict;

  /** Makes an empty tree that belongs to the queue of {@code scope}. */
  public Document(Scope scope, ControlBehaviour behaviour) {
    this.scope = scope;
    this.behaviour = behaviour;
    this.sizeGuard = new SizeGuard(scope.digest());
    this.root = new Element(this, "div");
    journal.setPublished(root, true);
    this.idleFlush = scope.digest().onIdle(this::endTurn);
  }

  @Override
  public Element root() {
    return root;
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public boolean isLinked() {
    return linked;
  }

  /** Reports the failure at which opening gave up. */
  public void abandon(RuntimeException failure) {
    linked = false;
    report(failure, null);
  }

  /** From now on, lets every {@linkplain #noteGap gap} count as a failure to link. */
  public void beStrict() {
    strict = true;
  }

  /** Says whether the view is one that is served, rather than played as AngularJS would. */
  public boolean isStrict() {
    return strict;
  }

  /** Notes that a part of the template could not be brought to life. */
  public void noteGap() {
    linked &= !strict;
  }

  /** Returns what stands in for the browser. */
  public ControlBehaviour behaviour() {
    return behaviour;
  }

  @Override
  public Optional<ViewElement> element(int id) {
    return Optional.ofNullable(find(id));
  }

  /** Returns the element with this id, if subscribers can know it and it is still in the tree. */
  public @Nullable Element find(int id) {
    return journal.element(id);
  }

  @Override
  public List<Repetition> repetitions() {
    return repetitions.entrySet().stream()
        .filter(each -> each.getKey().isConnected())
        .map(each -> each.getValue().get())
        .toList();
  }

  /** Lists an {@code ng-repeat}, whose rows follow an anchor, for as long as its scope lives. */
  public void noteRepetition(Node anchor, Scope linkedIn, String clause) {
    repetitions.put(anchor, () -> new Repetition(anchor.parent().orElse(root), linkedIn, clause));
    linkedIn.onDestroy(() -> repetitions.remove(anchor));
  }

  @Override
  public void dispatch(ViewEvent event) {
    inTurn(
        () -> {
          Element target = find(event.target());
          if (target != null) {
            perform(target, event);
          }
        });
  }

  @Override
  public void submit() {
    inTurn(
        () ->
            root.elements()
                .filter(element -> element.is("form"))
                .findFirst()
                .ifPresentOrElse(
                    form -> perform(form, new ViewEvent.Submitted(form.id())),
                    this::submitWithoutForm));
  }

  /** Tells the listeners that a form's {@code submit} event has been dealt with. */
  public void submitted(Element form, @Nullable Element submitter) {
    tell(submitListeners, new SubmitRequest(form, Optional.ofNullable(submitter)));
  }

  @Override
  public Registration subscribe(Consumer<List<ViewChange>> listener) {
    flush(); // The newcomer reads the tree as it is now, so it must not hear of older changes.
    subscribers.add(listener);
    return () -> subscribers.remove(listener);
  }

  @Override
  public Registration onSubmit(Consumer<SubmitRequest> listener) {
    submitListeners.add(listener);
    return () -> submitListeners.remove(listener);
  }

  @Override
  public void close() {
    inTurn(
        () -> {
          closed = true;
          idleFlush.remove();
          subscribers.clear();
          submitListeners.clear();
          scope.destroy();
          root.clear();
        });
  }

  /** Reports a failure that should not stop the work in hand. */
  public void report(Throwable failure, @Nullable Location location) {
    if (failure instanceof ViewTooLargeException
        || failure.getCause() instanceof ViewTooLargeException) {
      if (tooLargeReported) {
        return;
      }
      tooLargeReported = true;
    }
    scope.digest().report(location == null ? failure : LocatedFailure.of(failure, location));
  }

  /** Returns the count of this tree's rearrangements, which is kept from the first call on. */
  public Layout layout() {
    if (layout == null) {
      layout = new Layout();
    }
    return layout;
  }

  /** Names the one listener that hears of each control and form as it is linked. */
  public void onControlLinked(Consumer<Element> listener) {
    controlListener = listener;
  }

  /** Says that an element's model or form controller is ready. */
  public void controlLinked(Element element) {
    controlListener.accept(element);
  }

  void rearranged(Node node) {
    if (layout != null) {
      layout.rearranged(node);
    }
  }

  void attributeChanged(Element element, String name) {
    behaviour.attributeChanged(element, name);
    if (layout != null) {
      layout.attributeChanged(element, name);
    }
  }

  Journal journal() {
    return journal;
  }

  /** Looks at the number of watchers, before more are linked. */
  public void countWatchers() {
    sizeGuard.countWatchers();
  }

  int nextId() {
    try {
      sizeGuard.admitNode(root);
    } catch (ViewTooLargeException refusal) {
      noteGap();
      throw refusal;
    }
    return ++lastId;
  }

  private void endTurn() {
    sizeGuard.endTurn();
    tooLargeReported = false;
    flush();
  }

  /** A subscriber may change the model, so there can be more to send after a batch. */
  private void flush() {
    if (flushing) {
      return; // Batches must reach every subscriber in the same order.
    }
    flushing = true;
    try {
      for (List<ViewChange> batch = journal.drain(); !batch.isEmpty(); batch = journal.drain()) {
        tell(subscribers, batch);
      }
    } finally {
      flushing = false;
    }
  }

  private void inTurn(Runnable task) {
    scope
        .digest()
        .access(
            () -> {
              if (!closed) {
                task.run();
                flush();
              }
              return true;
            });
  }

  private void perform(Element target, ViewEvent event) {
    if (event instanceof ViewEvent.Focused) {
      target.fire("focus");
    } else if (event instanceof ViewEvent.Blurred) {
      target.fire("blur");
    } else if (event instanceof ViewEvent.Key key) {
      Map<String, Object> details =
          Map.of("key", key.key(), "keyCode", key.keyCode(), "which", key.keyCode());
      List.of("keydown", "keypress", "keyup").forEach(type -> target.fire(type, details));
    } else if (event instanceof ViewEvent.Other other) {
      target.fire(other.type(), other.details());
    } else {
      behaviour.perform(target, event);
    }
  }

  private void submitWithoutForm() {
    List<ModelController> models = root.elements().flatMap(each -> each.model().stream()).toList();
    scope.apply(() -> models.forEach(ModelController::commitViewValue));
    submitted(root, null);
  }

  private <T> void tell(List<Consumer<T>> listeners, T news) {
    for (Consumer<T> listener : listeners) {
      try {
        listener.accept(news);
      } catch (RuntimeException failure) {
        report(failure, null);
      }
    }
  }
}
