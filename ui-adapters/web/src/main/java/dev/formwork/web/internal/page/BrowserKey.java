package dev.formwork.web.internal.page;

import dev.formwork.web.internal.http.Reply;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.server.Request;

/**
 * The secret in a cookie by which a browser is known again, so that it gets its own drafts.
 *
 * @param known whether the browser brought it along
 */
record BrowserKey(String secret, boolean known) {
  private static final String COOKIE = "formwork-browser";
  private static final Pattern SHAPE = Pattern.compile("[0-9a-f-]{36}");
  private static final Duration LIFETIME = Duration.ofDays(400); // The most that browsers allow.

  static BrowserKey of(Request request) {
    return Request.getCookies(request).stream()
        .filter(cookie -> cookie.getName().equals(COOKIE))
        .map(HttpCookie::getValue)
        .filter(SHAPE.asMatchPredicate())
        .findFirst()
        .map(secret -> new BrowserKey(secret, true))
        .orElseGet(() -> new BrowserKey(UUID.randomUUID().toString(), false));
  }

  /** The cookie names no path, so it covers the forms under whatever prefix they are served. */
  Reply addTo(Reply reply, boolean secure) {
    String cookie =
        "%s=%s; Max-Age=%s; HttpOnly; SameSite=Lax%s"
            .formatted(COOKIE, secret, LIFETIME.toSeconds(), secure ? "; Secure" : "");
    return reply.with(Map.of("Set-Cookie", cookie));
  }

  @Override
  public String toString() {
    return "a browser's key";
  }
}
