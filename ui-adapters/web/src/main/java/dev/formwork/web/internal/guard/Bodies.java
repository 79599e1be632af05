package dev.formwork.web.internal.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formwork.web.internal.http.HttpFailure;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;

/** Reads the bodies of requests within the limits, with no thread waiting for a slow sender. */
public final class Bodies {
  private static final Duration TIME_TO_SEND = Duration.ofSeconds(60);

  private final WebLimits limits;

  @Inject
  Bodies(WebLimits limits) {
    this.limits = limits;
  }

  /**
   * Reads a body as UTF-8 and hands it on. It counts as held until the answer is complete.
   *
   * @return the answer, or an {@link HttpFailure}: 413 for too large a body, 503 while too many are
   *     held, 408 for one that is too slow, and 400 for one that is broken off or is not UTF-8
   */
  public <T> CompletionStage<T> read(Request request, Function<String, CompletionStage<T>> answer) {
    int most = limits.bodyBytes();
    var reading = new Reading(request, most, limits.incoming());
    if (request.getLength() > most) {
      reading.text.completeExceptionally(tooLong(most));
    } else {
      reading.run();
    }
    return reading.text.thenCompose(answer).whenComplete((done, failure) -> reading.share.clear());
  }

  private static HttpFailure tooLong(int most) {
    return new HttpFailure(
        HttpStatus.PAYLOAD_TOO_LARGE_413, "A request's body may have at most " + most + " bytes.");
  }

  /** Runs whenever more of one body has come. */
  private static final class Reading implements Runnable {
    private final Request request;
    private final int most;
    private final long heaviest;
    private final MemoryBudget.Share share;
    private final CompletableFuture<String> text = new CompletableFuture<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonWeight weigher = new JsonWeight();
    private long weight;

    Reading(Request request, int most, MemoryBudget budget) {
      this.request = request;
      this.most = most;
      this.heaviest = budget.largestShare();
      this.share = budget.share();
    }

    @Override
    public void run() {
      try {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
          try {
            add(chunk);
          } finally {
            chunk.release();
          }
          if (chunk.isLast()) {
            text.complete(
                UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString());
            return;
          }
        }
        request.demand(this);
      } catch (CharacterCodingException e) {
        text.completeExceptionally(
            new HttpFailure(HttpStatus.BAD_REQUEST_400, "The body must be UTF-8."));
      } catch (RuntimeException e) {
        text.completeExceptionally(e);
      }
    }

    private void add(Content.Chunk chunk) {
      if (chunk.getFailure() instanceof TimeoutException
          || System.nanoTime() - request.getHeadersNanoTime() > TIME_TO_SEND.toNanos()) {
        throw new HttpFailure(HttpStatus.REQUEST_TIMEOUT_408, "The body took too long to arrive.");
      }
      if (Content.Chunk.isFailure(chunk)) {
        throw new HttpFailure(HttpStatus.BAD_REQUEST_400, "The body is malformed or broken off.");
      }
      if (chunk.remaining() > most - bytes.size()) {
        throw tooLong(most);
      }
      byte[] piece = new byte[chunk.remaining()];
      chunk.getByteBuffer().get(piece);
      long added = 0;
      for (byte each : piece) {
        added += weigher.of(each);
      }
      weight += added;
      if (weight > heaviest) {
        throw new HttpFailure(
            HttpStatus.PAYLOAD_TOO_LARGE_413, "The body holds more values than there is room for.");
      }
      if (!share.take(added)) {
        throw HttpFailure.unavailable("Too many requests are being read. Please try again.");
      }
      bytes.writeBytes(piece);
    }
  }
}
