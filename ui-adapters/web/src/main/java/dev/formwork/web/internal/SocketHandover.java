package dev.formwork.web.internal;

import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How one version of this bundle leaves its listening socket to the next.
 *
 * <p>A replacement starts while the old version still serves, and may yet be thrown away. So it
 * does not touch the port: it only names itself as the heir. When the old version stops, it passes
 * on the open socket. Connections that arrive in between wait in the socket's queue.
 */
interface SocketHandover {
  /** Becomes the heir if another version is serving, and says whether one is. */
  boolean awaitSocket(Consumer<ServerSocketChannel> heir);

  /** Ends any claim of this version's own, and returns the version that waits, if there is one. */
  Optional<Consumer<ServerSocketChannel>> retire();

  /** Tells the launcher, other versions and anyone else who asks that this one now serves. */
  void announce(URI address);
}
