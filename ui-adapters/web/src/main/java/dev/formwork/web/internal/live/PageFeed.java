package dev.formwork.web.internal.live;

import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.scope.Scope;
import dev.formwork.view.ViewChange;
import dev.formwork.web.internal.http.Language;
import dev.formwork.web.internal.markup.TreeHtml;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** Passes what an open form says on to a page, without ever blocking the form's queue. */
final class PageFeed implements FormListener {
  private final BoundedSocket socket;
  private final String instanceId;
  private final @Nullable String stamp;
  private final AtomicBoolean answerDue = new AtomicBoolean();
  private @Nullable Scope scope;

  PageFeed(BoundedSocket socket, String instanceId, @Nullable String stamp) {
    this.stamp = stamp;
    this.socket = socket;
    this.instanceId = instanceId;
  }

  /** Asks for the page's next frame once the form has answered the event that it is being sent. */
  void readOnWhenAnswered() {
    answerDue.set(true);
  }

  void pong() {
    socket.send(Frames.signal("pong"));
  }

  @Override
  public void shown(FormView view) {
    scope = view.root().scope();
    boolean rendered = TreeHtml.stampOf(view, instanceId).equals(stamp);
    socket.send(rendered ? Frames.outline(view, instanceId) : Frames.tree(view, instanceId));
  }

  @Override
  public void changed(List<ViewChange> changes, long acknowledged) {
    socket.send(Frames.changes(changes, acknowledged));
    if (answerDue.getAndSet(false)) {
      socket.readOn();
    }
  }

  @Override
  public void submitting() {
    socket.send(Frames.signal("submitting"));
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    socket.send(Frames.outcome(outcome, language()));
  }

  @Override
  public void draftSaved(Instant savedAt) {
    socket.send(Frames.draftSaved(language()));
  }

  @Override
  public void draftNotSaved(String message) {
    socket.send(Frames.draftNotSaved(message));
  }

  @Override
  public void autosaved(long sequence) {
    socket.send(Frames.kept(sequence));
  }

  @Override
  public void autosaveFailed(String message) {
    socket.send(Frames.notKept(message));
  }

  @Override
  public void released() {
    socket.send(Frames.signal("released"));
    socket.close(StatusCode.SERVICE_RESTART, "The form has to be resumed");
  }

  @Override
  public boolean allowsIdleRelease() {
    return true;
  }

  @Override
  public void releasedWhileIdle() {
    socket.send(Frames.signal("resting"));
    socket.close(StatusCode.NORMAL, "The form is idle");
  }

  @Override
  public void closed() {
    sayGone(socket);
  }

  static void sayGone(BoundedSocket socket) {
    socket.send(Frames.signal("gone"));
    socket.close(StatusCode.NORMAL, "The form is no longer open");
  }

  private Language language() {
    return scope == null ? Language.ENGLISH : Language.of(scope);
  }
}
