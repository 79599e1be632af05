package dev.formwork.web.internal.live;

import dev.formwork.problem.FormworkException;
import dev.formwork.runtime.Attachment;
import dev.formwork.runtime.Forms;
import dev.formwork.runtime.SubmitOutcome;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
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
 * the page keeps those that the store has not confirmed, so a socket may be dropped at any moment:
 * the next one, on any node, resumes the form, starts with the whole tree and carries on.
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
  private final ConnectRequest connect;
  private final Function<Session, BoundedSocket> bounding;
  private volatile @Nullable BoundedSocket socket;
  private volatile @Nullable Connection connection;
  private volatile boolean closed;

  LiveSocket(Forms forms, ConnectRequest connect, Function<Session, BoundedSocket> bounding) {
    this.forms = forms;
    this.connect = connect;
    this.bounding = bounding;
  }

  @Override
  public void onWebSocketOpen(Session session) {
    BoundedSocket opened = bounding.apply(session);
    socket = opened;
    if (!opened.open()) {
      return;
    }
    connect
        .seek(forms)
        .thenAccept(finding -> meet(finding, opened))
        .whenComplete(
            (met, failure) -> {
              if (failure != null) {
                turnAway(Objects.requireNonNullElse(failure.getCause(), failure), opened);
              }
              opened.readOn();
            });
  }

  @Override
  public void onWebSocketPartialText(String piece, boolean last) {
    Connection current = connection;
    if (current != null) {
      current.socket().assemble(piece, last).ifPresent(current::receive);
    }
  }

  @Override
  public void onWebSocketBinary(ByteBuffer payload, Callback callback) {
    callback.succeed();
    Connection current = connection;
    if (current != null) {
      current.socket().close(StatusCode.BAD_DATA, "Frames must be text");
    }
  }

  @Override
  public void onWebSocketError(Throwable cause) {
    LOG.debug("A page's socket failed", cause);
  }

  @Override
  public void onWebSocketClose(int status, @Nullable String reason, Callback callback) {
    closed = true;
    Connection current = connection;
    if (current != null) {
      current.attachment().close();
    }
    Optional.ofNullable(socket).ifPresent(BoundedSocket::release);
    callback.succeed();
  }

  private void meet(ConnectRequest.Finding finding, BoundedSocket to) {
    if (finding instanceof ConnectRequest.Open open) {
      var feed = new PageFeed(to, open.form().instanceId(), connect.stamp());
      Attachment attachment = open.form().attach(connect.client(), feed);
      connection = new Connection(to, feed, attachment);
      if (closed) {
        attachment.close();
      }
      return;
    }
    if (finding instanceof ConnectRequest.Submitted submitted) {
      to.send(
          Frames.outcome(new SubmitOutcome.Stored(submitted.submissionId()), connect.language()));
    }
    PageFeed.sayGone(to);
  }

  /** A store that is down or a form that is still to be deployed may be there at the next try. */
  private static void turnAway(Throwable failure, BoundedSocket from) {
    LOG.debug("A page's form could not be resumed", failure);
    String code = FormworkException.codeOf(failure);
    if (code.equals(Forms.FORBIDDEN) || code.equals(Forms.UNREADABLE_DRAFT)) {
      PageFeed.sayGone(from);
    } else {
      from.closeAsBusy();
    }
  }

  private record Connection(BoundedSocket socket, PageFeed feed, Attachment attachment) {
    void receive(String frame) {
      Optional<PageEvent> parsed;
      try {
        parsed = PageEvent.parse(frame);
      } catch (IllegalArgumentException e) {
        socket.close(StatusCode.BAD_PAYLOAD, String.valueOf(e.getMessage()));
        return;
      }
      if (parsed.isEmpty()) {
        feed.pong();
        socket.readOn();
      } else {
        PageEvent event = parsed.get();
        feed.readOnWhenAnswered();
        try {
          attachment.send(event.sequence(), event.revision(), event.event());
        } catch (FormworkException noRoom) {
          socket.closeAsBusy();
        }
      }
    }
  }
}
