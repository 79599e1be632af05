package dev.formwork.web.internal.http;

import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;

/** What all of the adapter's cookies have in common. */
public final class Cookies {
  private Cookies() {}

  /** The value of each cookie with this name. A browser sends one for each path that has set it. */
  public static Stream<String> named(String name, Request request) {
    return Request.getCookies(request).stream()
        .filter(cookie -> cookie.getName().equals(name))
        .map(HttpCookie::getValue);
  }

  /**
   * The attribute that keeps a cookie to HTTPS if that is how the request came, or else nothing.
   */
  public static String secureFor(Request request) {
    boolean secure =
        request.isSecure() || request.getHeaders().contains(HttpHeader.X_FORWARDED_PROTO, "https");
    return secure ? "; Secure" : "";
  }
}
