package dev.formwork.remote.internal;

import dev.formwork.problem.FormworkException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A configured endpoint. Errors name its setting and never its address, which may hold a key. */
record Endpoint(String name, String address, Duration debounce, Duration timeout) {
  static final int MAX_MILLIS = 60_000;
  private static final String PREFIX = "formwork.remote.";
  private static final String VALUE = "{value}";

  static Endpoint named(String name, Function<String, Optional<String>> settings) {
    if (!name.matches("[\\w-]{1,64}")) {
      throw new FormworkException(
          "no-endpoint", "remote takes the name of a configured endpoint, not \"" + name + "\"");
    }
    String key = PREFIX + "endpoint." + name;
    String address = settings.apply(key).orElse("").strip();
    if (address.isEmpty()) {
      throw new FormworkException(
          "no-endpoint",
          "no endpoint \"%s\"; set endpoint.%s in etc/formwork.remote.properties"
              .formatted(name, name));
    }
    if (!address.contains(VALUE)) {
      address += (address.contains("?") ? "&" : "?") + "value=" + VALUE;
    }
    if (!address.matches("https?://[^/?#{]+[/?][^#]*") || !isUri(address.replace(VALUE, "x"))) {
      throw new FormworkException(
          "setting", key + " must be an http or https address, with {value} in its path or query");
    }
    return new Endpoint(
        name,
        address,
        millis(settings, "debounce", name, 300),
        millis(settings, "timeout", name, 5000));
  }

  /** Says whether a value can be sent: as a path segment, dots would name another resource. */
  boolean canAsk(String value) {
    int query = address.indexOf('?');
    boolean inPath = query < 0 || address.indexOf(VALUE) < query;
    return !(inPath && (value.equals(".") || value.equals("..")));
  }

  URI uriFor(String value) {
    String encoded = URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20");
    return URI.create(address.replace(VALUE, encoded));
  }

  FormworkException failure(String what) {
    return new FormworkException("remote", "the endpoint \"" + name + "\" " + what);
  }

  private static boolean isUri(String text) {
    try {
      return URI.create(text).getHost() != null;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static Duration millis(
      Function<String, Optional<String>> settings, String kind, String name, int fallback) {
    for (String key : List.of(PREFIX + kind + "." + name, PREFIX + kind)) {
      String text = settings.apply(key).map(String::strip).orElse(null);
      if (text != null) {
        if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > MAX_MILLIS) {
          throw new FormworkException(
              "setting", key + " must be 0 to " + MAX_MILLIS + " milliseconds, not " + text);
        }
        return Duration.ofMillis(Integer.parseInt(text));
      }
    }
    return Duration.ofMillis(fallback);
  }
}
