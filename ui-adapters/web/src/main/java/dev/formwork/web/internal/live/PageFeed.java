package dev.formwork.web.internal.live;

import dev.formwork.runtime.FormListener;
import dev.formwork.runtime.FormView;
import dev.formwork.runtime.SubmitOutcome;
import dev.formwork.scope.Scope;
import dev.formwork.view.ViewChange;
import dev.formwork.web.internal.http.Language;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** Passes what an open form says on to a page, without ever blocking the form's queue. */
final class PageFeed implements FormListener {
  /** How far a page may fall behind, in characters. A single frame may be larger. */
  private static final int MAX_BACKLOG = 4 << 20;

  private final Session session;
  private final AtomicLong backlog = new AtomicLong();
  private final AtomicBoolean answerDue = new AtomicBoolean();
  private @Nullable Scope scope;

  PageFeed(Session session) {
    this.session = session;
  }

  /** Asks for the page's next frame once the form has answered the event that it is being sent. */
  void readOnWhenAnswered() {
    answerDue.set(true);
  }

  void pong() {
    send(Frames.signal("pong"));
  }

  @Override
  public void shown(FormView view) {
    scope = view.root().scope();
    send(Frames.tree(view));
  }

  @Override
  public void changed(List<ViewChange> changes, long acknowledged) {
    send(Frames.changes(changes, acknowledged));
    if (answerDue.getAndSet(false) && session.isOpen()) {
      session.demand();
    }
  }

  @Override
  public void submitting() {
    send(Frames.signal("submitting"));
  }

  @Override
  public void submitted(SubmitOutcome outcome) {
    send(Frames.outcome(outcome, language()));
  }

  @Override
  public void draftSaved(Instant savedAt) {
    send(Frames.draftSaved(language()));
  }

  @Override
  public void draftNotSaved(String message) {
    send(Frames.draftNotSaved(message));
  }

  @Override
  public void closed() {
    send(Frames.signal("gone"));
    session.close(StatusCode.NORMAL, "The form is no longer open", Callback.NOOP);
  }

  private Language language() {
    return scope == null ? Language.ENGLISH : Language.of(scope);
  }

  private void send(String frame) {
    int size = frame.length();
    if (backlog.getAndAdd(size) > MAX_BACKLOG) {
      session.disconnect();
    } else {
      session.sendText(
          frame, Callback.from(() -> backlog.addAndGet(-size), failure -> session.disconnect()));
    }
  }
}
