package dev.formwork.web.internal;

import dev.formwork.runtime.module.Settings;
import dev.formwork.runtime.module.Startable;
import dev.formwork.web.internal.http.HttpFailure;
import dev.formwork.web.internal.live.SocketEndpoint;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.URIUtil;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Jetty, listening where the settings {@code formwork.host} and {@code formwork.port} say. */
@Singleton
final class WebServer implements Startable {
  private static final int DEFAULT_PORT = 8080;
  private static final int ACCEPT_QUEUE = 1024;

  private static final int HIGHEST_PORT = 65_535;
  private static final Duration TIME_TO_ASK = Duration.ofMillis(150);
  private static final Duration TIME_TO_FINISH = Duration.ofSeconds(3);

  private final SocketHandover handover;
  private final GracefulHandler requests;
  private final Server jetty;
  private final BorrowingConnector connector;
  private @Nullable ServerSocketChannel socket;

  @Inject
  WebServer(Settings settings, Routes routes, SocketEndpoint sockets, SocketHandover handover) {
    this.handover = handover;
    var threads = new QueuedThreadPool();
    threads.setName("formwork-web");
    jetty = new Server(threads);

    var http = new HttpConfiguration();
    http.setSendServerVersion(false);
    connector = new BorrowingConnector(jetty, http);
    connector.setHost(settings.get("formwork.host").orElse("127.0.0.1"));
    connector.setPort(settings.getInt("formwork.port", DEFAULT_PORT, 0, HIGHEST_PORT));

    sockets.install(jetty);
    requests = new GracefulHandler(routes);
    jetty.setHandler(requests);
    jetty.setErrorHandler(WebServer::refuseMalformed);
  }

  @Override
  public synchronized void start() throws Exception {
    try {
      jetty.start();
      if (!handover.awaitSocket(this::inherit)) {
        serve(bind());
      }
    } catch (Exception e) {
      stop();
      throw e;
    }
  }

  @Override
  public synchronized void stop() throws Exception {
    Optional<Consumer<ServerSocketChannel>> heir = handover.retire();
    try {
      if (socket != null) {
        connector.setAccepting(false);
        if (heir.isPresent()) {
          // A connection that has only just been accepted has yet to send its request.
          Thread.sleep(TIME_TO_ASK.toMillis());
        }
        requests.shutdown().get(TIME_TO_FINISH.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (TimeoutException e) {
      LoggerFactory.getLogger(WebServer.class).warn("Cutting off requests that have not finished");
    } finally {
      try {
        jetty.stop();
      } finally {
        partWithSocket(heir);
      }
    }
  }

  /** Done last, so that a page's old connection is gone before its new one comes. */
  private void partWithSocket(Optional<Consumer<ServerSocketChannel>> heir) throws IOException {
    if (socket != null && heir.isPresent()) {
      heir.get().accept(socket);
    } else if (socket != null) {
      socket.close();
    }
  }

  private ServerSocketChannel bind() throws IOException {
    ServerSocketChannel channel = ServerSocketChannel.open();
    try {
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      return channel.bind(
          new InetSocketAddress(connector.getHost(), connector.getPort()), ACCEPT_QUEUE);
    } catch (IOException | IllegalArgumentException e) {
      channel.close();
      throw new IOException(
          "Cannot listen on %s:%s: %s".formatted(connector.getHost(), connector.getPort(), why(e)),
          e);
    }
  }

  private synchronized void inherit(ServerSocketChannel channel) {
    try {
      serve(channel);
    } catch (Exception e) {
      throw new IllegalStateException("The new web adapter could not take over the port", e);
    }
  }

  private void serve(ServerSocketChannel channel) throws Exception {
    socket = channel;
    connector.borrow(channel);
    jetty.addConnector(connector);
    connector.start();
    handover.announce(address());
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
