package dev.formwork.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A reverse proxy that shows a server under {@code /office/}, and signs everybody in as a clerk.
 */
final class PrefixProxy implements AutoCloseable {
  private final ServerSocket door = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final URI server;

  PrefixProxy(URI server) throws IOException {
    this.server = server;
    threads.submit(
        () -> {
          while (!door.isClosed()) {
            Socket client = door.accept();
            threads.submit(() -> pass(client));
          }
          return null;
        });
  }

  URI uri(String path) {
    return URI.create("http://127.0.0.1:" + door.getLocalPort() + "/office/" + path);
  }

  private long pass(Socket client) throws IOException {
    try (client;
        var upstream = new Socket(server.getHost(), server.getPort())) {
      String head = headOf(client.getInputStream());
      if (!head.startsWith("GET /office/")) {
        return 0;
      }
      String rewritten =
          head.replaceFirst("/office/", "/")
              .replaceFirst("(?i)Connection: keep-alive", "Connection: close")
              .replaceFirst(
                  "(?i)Host: (.*)\r\n",
                  "Host: inside\r\nX-Forwarded-Host: $1\r\nX-Forwarded-Prefix: /office\r\n"
                      + "X-User: carla\r\nX-Roles: clerk\r\n");
      upstream.getOutputStream().write(rewritten.getBytes(ISO_8859_1));
      threads.submit(
          () -> {
            try (upstream) {
              return client.getInputStream().transferTo(upstream.getOutputStream());
            }
          });
      return upstream.getInputStream().transferTo(client.getOutputStream());
    }
  }

  private static String headOf(InputStream in) throws IOException {
    var head = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (head.append((char) next).indexOf("\r\n\r\n") >= 0) {
        break;
      }
    }
    return head.toString();
  }

  @Override
  public void close() throws IOException {
    door.close();
    threads.shutdownNow();
  }
}
