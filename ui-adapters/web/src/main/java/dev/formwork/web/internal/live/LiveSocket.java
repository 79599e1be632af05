package dev.formwork.web.internal.live;

import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.Forms;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection between a page and its open form.
 *
 * <p>It holds nothing worth keeping. The form knows which of the page's events it has applied, and
 * the page keeps those that have not been acknowledged, so a socket may be dropped at any moment:
 * the next one starts with the whole tree and carries on.
 *
 * <p>That makes both directions easy to bound. The next frame is not read until the form has
 * answered the last, so a page cannot flood the form's queue; and a page that stops reading is
 * disconnected, rather than buffered for.
 *
 * <p>Jetty calls the socket's methods on its own threads, and the form calls the listener's on its
 * queue. The class is public because Jetty looks its methods up by reflection.
 */
public final class LiveSocket implements Session.Listener {
  private static final Logger LOG = LoggerFactory.getLogger(LiveSocket.class);

  private final Forms forms;
  private final String formId;
  private final String client;
  private volatile @Nullable Line line;

  LiveSocket(Forms forms, String formId, String client) {
    this.forms = forms;
    this.formId = formId;
    this.client = client;
  }

  @Override
  public void onWebSocketOpen(Session session) {
    var feed = new PageFeed(session);
    forms
        .find(formId)
        .ifPresentOrElse(
            form -> line = new Line(session, feed, form.attach(client, feed)), feed::closed);
    session.demand();
  }

  @Override
  public void onWebSocketText(String frame) {
    Line current = line;
    if (current != null) {
      current.receive(frame);
    }
  }

  @Override
  public void onWebSocketBinary(ByteBuffer payload, Callback callback) {
    callback.succeed();
    Line current = line;
    if (current != null) {
      current.session().close(StatusCode.BAD_DATA, "Frames must be text", Callback.NOOP);
    }
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    LOG.debug("A page's socket failed", cause);
  }

  @Override
  public void onWebSocketClose(int status, @Nullable String reason, Callback callback) {
    Line current = line;
    if (current != null) {
      current.attachment().close();
    }
    callback.succeed();
  }

  private record Line(Session session, PageFeed feed, Attachment attachment) {
    void receive(String frame) {
      Optional<PageEvent> parsed;
      try {
        parsed = PageEvent.parse(frame);
      } catch (IllegalArgumentException e) {
        session.close(StatusCode.BAD_PAYLOAD, e.getMessage(), Callback.NOOP);
        return;
      }
      if (parsed.isEmpty()) {
        feed.pong();
        session.demand();
      } else {
        PageEvent event = parsed.get();
        feed.readOnWhenAnswered();
        attachment.send(event.sequence(), event.revision(), event.event());
      }
    }
  }
}
