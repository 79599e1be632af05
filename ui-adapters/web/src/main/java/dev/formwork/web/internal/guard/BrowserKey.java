package dev.formwork.web.internal.guard;

import dev.formwork.web.internal.http.Cookies;
import dev.formwork.web.internal.http.Reply;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;

/**
 * The secret in a cookie by which a browser is known again, so that it gets its own drafts.
 *
 * @param known whether the browser brought it along
 */
public record BrowserKey(String secret, boolean known) {
  private static final String COOKIE = "formwork-browser";
  private static final Pattern SHAPE = Pattern.compile("[0-9a-f-]{36}");
  private static final Pattern PREFIX = Pattern.compile("/[\\w.~%/-]*");
  private static final Duration LIFETIME = Duration.ofDays(400); // The most that browsers allow.

  /** The key that a request brought, or else a new one, which stays the same for that request. */
  public static BrowserKey of(Request request) {
    if (request.getAttribute(COOKIE) instanceof BrowserKey key) {
      return key;
    }
    BrowserKey key = read(request);
    request.setAttribute(COOKIE, key);
    return key;
  }

  private static BrowserKey read(Request request) {
    return Cookies.named(COOKIE, request)
        .filter(SHAPE.asMatchPredicate())
        .findFirst()
        .map(secret -> new BrowserKey(secret, true))
        .orElseGet(() -> new BrowserKey(UUID.randomUUID().toString(), false));
  }

  /**
   * Sets the cookie, for pages and sockets alike. A proxy's word on prefix and scheme is taken from
   * anyone, since it only narrows where the sender's own cookie goes.
   */
  public Reply addTo(Reply reply, Request request) {
    String prefix = request.getHeaders().get("X-Forwarded-Prefix");
    String cookie =
        "%s=%s; Path=%s; Max-Age=%s; HttpOnly; SameSite=Lax%s"
            .formatted(
                COOKIE,
                secret,
                prefix != null && PREFIX.matcher(prefix).matches() ? prefix : "/",
                LIFETIME.toSeconds(),
                Cookies.secureFor(request));
    return reply.with(Map.of("Set-Cookie", cookie));
  }

  @Override
  public String toString() {
    return "a browser's key";
  }
}
