package dev.formwork.view;

import dev.formwork.annotation.Internal;
import dev.formwork.scope.Registration;
import dev.formwork.scope.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An open template: a live tree of elements and text, a stream of its changes, and a way in for
 * what the user does. It is all that a UI needs.
 *
 * <pre>{@code
 * render(view.root());
 * view.subscribe(changes -> changes.forEach(this::patch));
 * view.dispatch(new ViewEvent.Typed(city.id(), "Lima"));
 * }</pre>
 *
 * <p>A view belongs to the serial queue of its scope. {@link #dispatch}, {@link #submit} and {@link
 * #close} may be called from any thread: they wait for the queue's turn, and when they return the
 * subscribers have been told. Everything else, and the nodes, may be used only on that queue, where
 * listeners are called too. A listener may be removed from any thread.
 */
@ProviderType
public interface View extends AutoCloseable {
  /** The scope event that asks whoever runs the view to store a draft. It is emitted upwards. */
  @Internal String SAVE_DRAFT = "fwSaveDraft";

  /** Returns the {@code div} that holds the template's content. */
  ViewElement root();

  /** Returns the scope that the template was opened on. */
  Scope scope();

  /**
   * Says whether linking went through. It did not if a directive, controller or component failed
   * while it was set up, or if the view met a limit; fields or rules may then be missing. A lenient
   * view says only whether it got past the errors that would have stopped AngularJS from opening.
   */
  default boolean isLinked() {
    return true;
  }

  /** Returns the element with this id, if it is still in the view. */
  Optional<ViewElement> element(int id);

  /** Returns the {@code ng-repeat}s that are in the view, each before those inside its rows. */
  @Internal
  List<Repetition> repetitions();

  /** Acts on an event. One whose target has left the view is dropped. */
  void dispatch(ViewEvent event);

  /** Submits the first {@code form}, or the whole view if it has none. */
  void submit();

  /**
   * Tells a listener how the tree differs from now on: one batch, never empty, whenever an event, a
   * timer or another task of the queue has changed something and its digest has ended.
   */
  Registration subscribe(Consumer<List<ViewChange>> listener);

  /** Tells a listener whenever a form in this view is submitted. */
  Registration onSubmit(Consumer<SubmitRequest> listener);

  /** Ends this view, which destroys its scope and drops its listeners. */
  @Override
  void close();
}
