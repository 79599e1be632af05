package dev.formwork.web.internal;

import dev.formwork.runtime.module.Lifecycle;
import dev.formwork.runtime.module.Settings;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.live.SocketEndpoint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.URIUtil;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty, listening where the settings {@code formwork.host} and {@code formwork.port} say. */
@Singleton
final class WebServer implements Lifecycle {
  private static final int DEFAULT_PORT = 8080;
  private static final int ACCEPT_QUEUE = 1024;

  private final Server jetty;
  private final ServerConnector connector;

  @Inject
  WebServer(Settings settings, Routes routes, SocketEndpoint sockets) {
    var threads = new QueuedThreadPool();
    threads.setName("formwork-web");
    jetty = new Server(threads);

    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(settings.get("formwork.host").orElse("127.0.0.1"));
    connector.setPort(settings.getInt("formwork.port", DEFAULT_PORT));
    connector.setAcceptQueueSize(ACCEPT_QUEUE);
    jetty.addConnector(connector);

    sockets.install(jetty);
    jetty.setHandler(routes);
    jetty.setErrorHandler(WebServer::refuseMalformed);
  }

  @Override
  public void start() throws Exception {
    try {
      connector.open();
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "Cannot listen on %s:%s: %s".formatted(connector.getHost(), connector.getPort(), why(e)),
          e);
    }
    jetty.start();
  }

  @Override
  public void stop() throws Exception {
    jetty.stop();
  }

  /** The base address, with the port that was really taken. */
  URI address() {
    return URI.create(
        URIUtil.newURI("http", connector.getHost(), connector.getLocalPort(), "/", null));
  }

  private static String why(Exception failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof UnresolvedAddressException) {
      return "there is no such host.";
    }
    String reason = String.valueOf(cause.getMessage());
    return reason.contains("in use")
        ? "the port is in use. Choose another with --port."
        : reason + ".";
  }

  /** Answers the requests that Jetty itself turns away, in the same form as all other failures. */
  private static boolean refuseMalformed(
      Request request, Response response, org.eclipse.jetty.util.Callback callback) {
    int status = response.getStatus();
    String detail =
        HttpStatus.isClientError(status)
                && request.getAttribute(ErrorHandler.ERROR_MESSAGE) instanceof String message
            ? message
            : HttpStatus.getMessage(status);
    new HttpFailure(status, detail).asProblem().send(response, callback);
    return true;
  }
}
