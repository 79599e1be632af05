package dev.formwork.examples.showcase;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Inject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.formwork.runtime.module.Startable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Dictionary;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Plays the other end of {@code remote="example-usernames"}, on a free port of this machine alone.
 *
 * <p>Your own service would run elsewhere, and be named by a line in {@code
 * etc/formwork.remote.properties}. This one makes that setting itself, since its port varies.
 */
public final class UsernameService implements Startable {
  private static final String ENDPOINTS = "formwork.remote.endpoint";
  private static final String NAME = "example-usernames";
  private static final Set<String> TAKEN = Set.of("ada", "admin", "root");

  private final ConfigurationAdmin settings;
  private @Nullable HttpServer server;
  private String address = "";

  @Inject
  UsernameService(ConfigurationAdmin settings) {
    this.settings = settings;
  }

  @Override
  public void start() throws IOException {
    HttpServer bound =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    address = "http://127.0.0.1:" + bound.getAddress().getPort() + "/free?{value}";
    bound.createContext("/free", UsernameService::answer);
    bound.start();
    try {
      endpoints().update(FrameworkUtil.asDictionary(Map.of(NAME, address)));
    } catch (IOException | RuntimeException failure) {
      bound.stop(0);
      throw failure;
    }
    server = bound;
  }

  @Override
  public void stop() throws IOException {
    Objects.requireNonNull(server).stop(0);
    // In a swap, the next version has started by now and the setting is its own.
    Dictionary<String, Object> current = endpoints().getProperties();
    if (current != null && address.equals(current.get(NAME))) {
      endpoints().delete();
    }
  }

  private Configuration endpoints() throws IOException {
    return settings.getConfiguration(ENDPOINTS, "?");
  }

  private static void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String name = Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "");
      boolean free = !TAKEN.contains(name.toLowerCase(Locale.ROOT));
      byte[] body = String.valueOf(free).getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
