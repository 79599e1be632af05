package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A bad network between a browser and a server, under a test's control. Pages load through it as
 * usual, but what their WebSockets say can be held back in either direction, or lost.
 */
public final class Relay implements AutoCloseable {
  /** What pages say to the server. */
  public final Gate toServer = new Gate();

  /** What the server says to pages. */
  public final Gate toBrowser = new Gate();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final ServerSocket entrance;
  private volatile URI server;

  public Relay(URI server) throws IOException {
    this.server = server;
    this.entrance = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    threads.execute(this::accept);
  }

  /** The address of one of the server's paths, by way of this relay. */
  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + entrance.getLocalPort() + path);
  }

  /** Breaks every connection, losing whatever is being held. */
  public void cut() throws IOException {
    for (Socket socket : List.copyOf(sockets)) {
      socket.close();
    }
  }

  /** Breaks every connection and sends new ones to another server, as a load balancer would. */
  public void moveTo(URI other) throws IOException {
    server = other;
    cut();
  }

  private void accept() {
    try {
      while (true) {
        Socket browser = entrance.accept();
        URI target = server;
        Socket upstream;
        try {
          upstream = new Socket(target.getHost(), target.getPort());
        } catch (IOException serverIsDown) {
          browser.close();
          continue;
        }
        sockets.addAll(List.of(browser, upstream));
        var isWebSocket = new AtomicBoolean();
        threads.execute(() -> pump(browser, upstream, toServer, isWebSocket));
        threads.execute(() -> pump(upstream, browser, toBrowser, isWebSocket));
      }
    } catch (IOException closed) {
      threads.shutdownNow();
    }
  }

  private static void pump(Socket from, Socket to, Gate gate, AtomicBoolean isWebSocket) {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[8192];
      for (int size; (size = from.getInputStream().read(buffer)) >= 0; ) {
        if (new String(buffer, 0, size, UTF_8).startsWith("GET /live/")) {
          isWebSocket.set(true);
        }
        if (isWebSocket.get()) {
          gate.pass();
        }
        to.getOutputStream().write(buffer, 0, size);
      }
    } catch (IOException cut) {
      // Both ends are closed now, which is how the other side learns of it.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    entrance.close();
    cut();
  }

  /** One direction of travel. */
  public static final class Gate {
    private boolean held;
    private int waiting;

    public synchronized void hold() {
      held = true;
    }

    public synchronized void release() {
      held = false;
      notifyAll();
    }

    /** Whether something has arrived and is being held back. */
    public synchronized boolean isHolding() {
      return waiting > 0;
    }

    private synchronized void pass() throws InterruptedException {
      waiting++;
      while (held) {
        wait();
      }
      waiting--;
    }
  }
}
