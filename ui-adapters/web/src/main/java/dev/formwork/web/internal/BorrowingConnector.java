package dev.formwork.web.internal;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.IO;
import org.jspecify.annotations.Nullable;

/**
 * Accepts from a listening socket that outlives it. Jetty is never given that socket, because both
 * of its own ways of accepting can close it when they are stopped.
 */
final class BorrowingConnector extends ServerConnector {
  private volatile @Nullable ServerSocketChannel socket;
  private volatile @Nullable Selector arrivals;

  BorrowingConnector(Server server, HttpConfiguration http) {
    super(server, 1, -1, new HttpConnectionFactory(http));
  }

  /** Names the socket, before starting. */
  void borrow(ServerSocketChannel channel) throws IOException {
    Selector selector = Selector.open();
    arrivals = selector;
    socket = channel;
    channel.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
  }

  @Override
  public void open() {}

  @Override
  public void accept(int acceptorId) throws IOException {
    Objects.requireNonNull(arrivals).select(key -> {});
    SocketChannel client = isAccepting() ? Objects.requireNonNull(socket).accept() : null;
    if (client != null) {
      try {
        client.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
        getSelectorManager().accept(client);
      } catch (IOException alreadyGone) {
        IO.close(client);
      }
    }
  }

  @Override
  public int getLocalPort() {
    ServerSocketChannel channel = socket;
    return channel == null ? -1 : channel.socket().getLocalPort();
  }

  @Override
  public void close() {
    IO.close(arrivals);
  }
}
