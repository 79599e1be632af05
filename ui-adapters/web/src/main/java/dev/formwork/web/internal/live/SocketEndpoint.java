package dev.formwork.web.internal.live;

import dev.formwork.runtime.Forms;
import dev.formwork.runtime.Visitor;
import dev.formwork.runtime.registry.PluginRegistry;
import dev.formwork.web.internal.guard.Visitors;
import dev.formwork.web.internal.guard.WebLimits;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.http.Language;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.thread.Scheduler;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;

/** Turns a page's request for {@code live/ID?client=NAME} into a socket on that open form. */
@Singleton
public final class SocketEndpoint {
  /** Browsers slow the heartbeat of a tab in the background to one a minute. */
  private static final Duration IDLE_TIMEOUT = Duration.ofMinutes(3);

  private static final Pattern CLIENT = Pattern.compile("[\\w-]{1,64}");

  private final Forms forms;
  private final Visitors visitors;
  private final WebLimits limits;
  private final PluginRegistry registry;

  @Inject
  SocketEndpoint(Forms forms, Visitors visitors, WebLimits limits, PluginRegistry registry) {
    this.registry = registry;
    this.forms = forms;
    this.visitors = visitors;
    this.limits = limits;
  }

  /** Gives a server that has yet to start the means to hold sockets. */
  public void install(Server server) {
    var container = ServerWebSocketContainer.ensure(server);
    container.setMaxTextMessageSize(-1); // Each socket's wire counts for itself.
    container.setMaxBinaryMessageSize(1);
    container.setIdleTimeout(IDLE_TIMEOUT);
  }

  /** Completes the handshake, or throws {@link HttpFailure}. */
  public void upgrade(String formId, Request request, Response response, Callback callback) {
    if (!isSameOrigin(request)) {
      throw new HttpFailure(
          HttpStatus.FORBIDDEN_403, "A page from another origin may not open this socket.");
    }
    Fields query = Request.extractQueryParameters(request);
    String client = query.getValue("client");
    if (client == null || !CLIENT.matcher(client).matches()) {
      throw new HttpFailure(
          HttpStatus.BAD_REQUEST_400, "\"client\" must be 1 to 64 letters, digits or dashes.");
    }
    Visitor visitor = visitors.of(request);
    forms.find(formId).ifPresent(form -> Visitors.admitAsOwner(visitor, form));
    String restart = query.getValue("restart");
    Language language = new Language(registry.plugins(), visitor.locale());
    var connect =
        new ConnectRequest(formId, client, visitor, language, restart, query.getValue("stamp"));
    Scheduler scheduler = request.getComponents().getScheduler();
    boolean upgraded =
        ServerWebSocketContainer.get(request.getContext())
            .upgrade(
                (handshake, answer, done) -> {
                  // Compression would cost each open form far more memory than the form itself.
                  answer.setExtensions(List.of());
                  return new LiveSocket(
                      forms, connect, session -> new BoundedSocket(session, limits, scheduler));
                },
                request,
                response,
                callback);
    if (!upgraded) {
      throw new HttpFailure(
          HttpStatus.UPGRADE_REQUIRED_426,
          "This address takes only WebSockets.",
          Map.of("Upgrade", "websocket"));
    }
  }

  /**
   * Every browser names the origin of the page, and no page can add a header to a handshake. So a
   * request without an origin is a program's, and a forwarded host is a proxy's word.
   */
  private static boolean isSameOrigin(Request request) {
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    return origin == null
        || Stream.of(HttpHeader.HOST, HttpHeader.X_FORWARDED_HOST)
            .flatMap(header -> request.getHeaders().getCSV(header, false).stream())
            .anyMatch(
                host ->
                    origin.equalsIgnoreCase("http://" + host)
                        || origin.equalsIgnoreCase("https://" + host));
  }
}
