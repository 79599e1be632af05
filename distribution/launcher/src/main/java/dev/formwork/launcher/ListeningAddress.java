package dev.formwork.launcher;

import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say where the web adapter listens. */
final class ListeningAddress {
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: ${DEFAULT-VALUE}).")
  private String host = "127.0.0.1";

  @Option(
      names = "--port",
      paramLabel = "N",
      converter = Port.class,
      description = "The port to listen on, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port = 8080;

  /** The address as framework properties. */
  Map<String, String> settings() {
    return Map.of("formwork.host", host, "formwork.port", Integer.toString(port));
  }

  /** Tries the address out, so that the commonest failure comes before a home is touched. */
  void requireFree() {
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
