package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page's socket as a program holds it, with a transcript of all that it has heard. */
final class PageSocket implements WebSocket.Listener {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  private final StringBuffer heard = new StringBuffer();
  private final Server server;
  private final String page;
  private final WebSocket socket;
  private volatile boolean reading = true;
  private int sent;

  /** Connects as the browser that was given this page. */
  static PageSocket of(Server server, HttpResponse<String> page) {
    return new PageSocket(server, page.body(), "Cookie", cookieOf(page));
  }

  static String cookieOf(HttpResponse<String> page) {
    return page.headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
  }

  /** Connects with these names and values of headers. */
  PageSocket(Server server, String page, String... headers) {
    this.server = server;
    this.page = page;
    URI address = server.uri("/forms/any").resolve(find("data-fw-socket=\"(.+?)\""));
    WebSocket.Builder builder = CLIENT.newWebSocketBuilder().connectTimeout(Run.PATIENCE);
    for (int i = 0; i < headers.length; i += 2) {
      builder.header(headers[i], headers[i + 1]);
    }
    socket =
        builder
            .buildAsync(URI.create("ws:" + address.getSchemeSpecificPart() + "?client=test"), this)
            .join();
  }

  /**
   * Types text that needs no escapes into the page's first input, and returns the event's number.
   */
  int type(String text) {
    String node = find("<input[^>]*data-fw-id=\"(\\d+)\"");
    sendRaw(
        "{\"seq\":%s,\"revision\":1,\"node\":%s,\"type\":\"type\",\"text\":\"%s\"}"
            .formatted(++sent, node, text),
        true);
    return sent;
  }

  /** Sends a piece of a frame, and says whether the socket was still open. */
  boolean sendRaw(String piece, boolean last) {
    return socket.sendText(piece, last).handle((same, failure) -> failure == null).join();
  }

  void stopReading() {
    reading = false;
  }

  boolean hasHeard(String text) {
    return heard.indexOf(text) >= 0;
  }

  void await(String text) {
    server.await("the socket hears " + text, () -> hasHeard(text));
  }

  void abort() {
    socket.abort();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    if (reading) {
      heard.append(text);
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    heard.append("closed ").append(status);
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    heard.append("closed by ").append(error);
  }

  private String find(String regex) {
    Matcher match = Pattern.compile(regex).matcher(page);
    assertThat(match.find()).as("%s in %s", regex, page).isTrue();
    return match.group(1);
  }
}
