package dev.formwork.web.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.guard.JsonWeight;
import dev.formwork.web.internal.guard.MemoryBudget;
import dev.formwork.web.internal.guard.WebLimits;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/**
 * A socket's two directions, kept within the limits.
 *
 * <p>Frames are put together here and not by Jetty, so that half a frame counts against the memory
 * that all senders share. A page that is too fast is read more slowly. One for which there is no
 * room is cut off, which loses nothing: it comes back, and sends what was not acknowledged.
 */
final class BoundedSocket {
  /** How far a page may fall behind, in characters. A single frame may be larger. */
  private static final int MAX_BACKLOG = 4 << 20;

  /** What Jetty keeps for a socket that is doing nothing, generously. */
  private static final int SOCKET_BYTES = 12 << 10;

  private final Session session;
  private final Scheduler scheduler;
  private final int frameBytes;
  private final RateLimiter rateLimiter;
  private final MemoryBudget.Share place;
  private final MemoryBudget.Share received;
  private final MemoryBudget.Share unsent;
  private final AtomicLong backlog = new AtomicLong();
  private final JsonWeight weigher = new JsonWeight();
  private StringBuilder pieces = new StringBuilder(0);
  private long bytes;

  BoundedSocket(Session session, WebLimits limits, Scheduler scheduler) {
    this.session = session;
    this.scheduler = scheduler;
    frameBytes = limits.frameBytes();
    rateLimiter = new RateLimiter(limits.eventsPerSecond(), System.nanoTime());
    place = limits.sockets().share();
    received = limits.incoming().share();
    unsent = limits.outgoing().share();
  }

  /** Says whether there is room for one more socket, and closes this one if not. */
  boolean open() {
    boolean room = place.take(SOCKET_BYTES);
    if (!room) {
      closeAsBusy();
    }
    return room;
  }

  /** Takes a piece of a frame. Once it has returned a whole one, it waits for {@link #readOn}. */
  Optional<String> assemble(String piece, boolean last) {
    bytes += piece.getBytes(UTF_8).length;
    if (bytes > frameBytes) {
      takePieces();
      close(StatusCode.MESSAGE_TOO_LARGE, "A frame may have at most " + frameBytes + " bytes");
    } else if (!received.take(piece.chars().mapToLong(weigher::of).sum())) {
      takePieces();
      closeAsBusy();
    } else {
      pieces.append(piece);
      if (last) {
        return Optional.of(takePieces());
      }
      session.demand();
    }
    return Optional.empty();
  }

  /** Asks for the next frame, as soon as the rate allows. */
  void readOn() {
    received.clear();
    Duration wait = rateLimiter.after(System.nanoTime());
    if (wait.isZero()) {
      demand();
    } else {
      scheduler.schedule(this::demand, wait);
    }
  }

  /** Sends a frame without blocking, or cuts off a page that has stopped reading. */
  void send(String frame) {
    int size = frame.length();
    long weight = 2L * size;
    if (backlog.getAndAdd(size) > MAX_BACKLOG || !unsent.take(weight)) {
      session.disconnect();
      return;
    }
    Runnable sent =
        () -> {
          backlog.addAndGet(-size);
          unsent.giveBack(weight);
        };
    session.sendText(
        frame,
        Callback.from(
            sent,
            failure -> {
              sent.run();
              session.disconnect();
            }));
  }

  void close(int status, String reason) {
    received.clear();
    session.close(status, reason, Callback.NOOP);
  }

  /** Closes in a way that asks the page to come back later. */
  void closeAsBusy() {
    close(StatusCode.TRY_AGAIN_LATER, "The server is busy");
  }

  /** To be called when the socket has closed, for whatever reason. */
  void release() {
    place.close();
    received.close();
    unsent.close();
  }

  private String takePieces() {
    String frame = pieces.toString();
    pieces = new StringBuilder(0);
    bytes = 0;
    return frame;
  }

  private void demand() {
    if (session.isOpen()) {
      session.demand();
    }
  }
}
