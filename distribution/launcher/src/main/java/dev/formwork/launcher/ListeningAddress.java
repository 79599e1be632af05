package dev.formwork.launcher;

import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say where the web adapter listens. */
final class ListeningAddress {
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: the setting, or 127.0.0.1).")
  private @Nullable String host;

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Port.class,
      description = "The port to listen on, or 0 for any free one (default: the setting, or 8080).")
  private @Nullable Integer port;

  /** The options that were given, as framework properties, which override all other settings. */
  Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>();
    if (host != null) {
      settings.put("formwork.host", host);
    }
    if (port != null) {
      settings.put("formwork.port", port.toString());
    }
    return settings;
  }

  /** Tries a given address out, so that the commonest failure comes before a home is touched. */
  void requireFree() {
    if (host != null || port != null) {
      requireFree(host == null ? "127.0.0.1" : host, port == null ? 0 : port);
    }
  }

  private static void requireFree(String host, int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
    } catch (UnknownHostException e) {
      throw new LaunchException("Cannot listen on " + host + ": there is no such host.");
    } catch (IOException e) {
      throw new LaunchException(
          "Cannot listen on %s, port %s: %s. Choose another with --port or --host."
              .formatted(host, port, e.getMessage()));
    }
  }

  static final class Port implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[0-9]{1,5}") || Integer.parseInt(text) > HIGHEST_PORT) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 0 to " + HIGHEST_PORT);
      }
      return Integer.valueOf(text);
    }
  }
}
