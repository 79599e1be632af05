package dev.formwork.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * A whole HTTP response. Unless its headers say otherwise, it is not cached and can run nothing.
 */
public record Reply(int status, Map<String, String> headers, String body) {
  private static final Map<String, String> DEFAULT_HEADERS =
      Map.of(
          "Cache-Control", "no-store",
          "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'",
          "Referrer-Policy", "same-origin",
          "X-Content-Type-Options", "nosniff");

  public static Reply of(int status, String contentType, String body) {
    return new Reply(status, Map.of("Content-Type", contentType), body);
  }

  public static Reply json(String body) {
    return of(HttpStatus.OK_200, "application/json", body);
  }

  /** This reply with more headers. */
  public Reply with(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(headers);
    all.putAll(more);
    return new Reply(status, all, body);
  }

  /** This reply, as the result of a route that did not have to wait. */
  public CompletionStage<Reply> now() {
    return CompletableFuture.completedStage(this);
  }

  /** Writes this reply without blocking. */
  public void send(Response response, Callback callback) {
    response.setStatus(status);
    DEFAULT_HEADERS.forEach(response.getHeaders()::put);
    headers.forEach(response.getHeaders()::put);
    // A refusal can overtake its request's body. The connection then ends, and the client must be
    // told, or it would send its next request there.
    if (!response.getRequest().consumeAvailable()) {
      response.getHeaders().put(HttpFields.CONNECTION_CLOSE);
    }
    response.write(true, ByteBuffer.wrap(body.getBytes(UTF_8)), callback);
  }
}
