package dev.formwork.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A form's page, as a browser is given it.
 *
 * @param id the open form's
 * @param cookie is what the server knows this browser by
 */
record Page(String id, String cookie, int revision, List<Input> inputs) {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final Pattern ROOT =
      Pattern.compile("data-fw-socket=\"[^\"]*live/([\\w-]+)[^>]*?data-fw-revision=\"(\\d+)\"");
  private static final Pattern INPUT = Pattern.compile("<input [^>]*>");

  record Input(int node, String name, String text) {}

  /** Opens a form in a browser that has never been here. */
  static Page open(URI form) {
    return get(form, "");
  }

  /** This page after a reload, from a server that may since have started anew. */
  Page reload(URI form) {
    return get(URI.create(form + "?resume=" + id), cookie);
  }

  private static Page get(URI address, String cookie) {
    try {
      URLConnection request = address.toURL().openConnection();
      request.setReadTimeout(PATIENCE_MILLIS);
      request.setRequestProperty("Cookie", cookie);
      try (InputStream body = request.getInputStream()) {
        String given = request.getHeaderField("Set-Cookie");
        return parse(
            new String(body.readAllBytes(), UTF_8), given.substring(0, given.indexOf(';')));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot load " + address, e);
    }
  }

  private static Page parse(String html, String cookie) {
    Matcher root = ROOT.matcher(html);
    if (!root.find()) {
      throw new IllegalStateException("This is not a form's page:\n" + html);
    }
    List<Input> inputs = INPUT.matcher(html).results().map(tag -> input(tag.group())).toList();
    return new Page(root.group(1), cookie, Integer.parseInt(root.group(2)), inputs);
  }

  private static Input input(String tag) {
    return new Input(
        Integer.parseInt(attribute(tag, "data-fw-id")),
        attribute(tag, "name").intern(),
        attribute(tag, "value").intern());
  }

  private static String attribute(String tag, String name) {
    String opening = " " + name + "=\"";
    int at = tag.indexOf(opening);
    if (at < 0) {
      throw new IllegalStateException("No " + name + " in " + tag);
    }
    int start = at + opening.length();
    return tag.substring(start, tag.indexOf('"', start));
  }
}
