package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.value.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The web adapter's routes and socket, as a program sees them. */
public class WebIT {
  private static final String COOKIE = "formwork-browser=" + UUID.randomUUID();

  private Server server;

  @BeforeClass
  public void start() {
    server = Server.start();
    server.deploy("broken.html", "<p>{{1 +}}</p>");
    server.deploy("note.html", "<h1>A &lt;note&gt;</h1><form><input ng-model='text'></form>");
    server.await("the form is served", () -> server.get("/forms/note").statusCode() == 200);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  public void pagesLinkRelativelyAndForbidInlineScript() {
    assertThat(server.get("/").body()).contains("href=\"./forms/note\">A &lt;note&gt;");
    for (String path : List.of("/", "/forms/note", "/no/such/page")) {
      HttpResponse<String> page = server.get(path);
      assertThat(page.body()).doesNotContain("=\"/", "://");
      assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
          .contains("default-src 'none'", "script-src 'self';")
          .doesNotContain("unsafe");
      assertThat(
              server
                  .get(
                      server
                          .uri(path)
                          .resolve(find("stylesheet\" href=\"(.+?)\"", page.body()))
                          .getPath())
                  .statusCode())
          .isEqualTo(200);
    }
  }

  @Test
  public void missingFormSaysWhy() {
    HttpResponse<String> unknown = server.get("/forms/%3Cb%3E");
    assertThat(unknown.statusCode()).isEqualTo(404);
    assertThat(unknown.body()).contains("no form named “&lt;b&gt;”");
    server.await(
        "the errors are shown",
        () -> server.get("/forms/broken").body().contains("broken.html:1:"));
  }

  @Test
  public void unchangedAssetIsNotSentAgain() {
    String tag = server.get("/assets/main.js").headers().firstValue("ETag").orElseThrow();

    var again = HttpRequest.newBuilder(server.uri("/assets/main.js")).header("If-None-Match", tag);

    assertThat(server.send(again).statusCode()).isEqualTo(304);
  }

  @Test
  public void submissionsNeedTheToken() {
    var guess =
        HttpRequest.newBuilder(server.uri("/api/forms/note/submissions"))
            .header("Authorization", "Bearer guess");

    assertProblem(server.send(guess), 401, "admin.token");
    assertProblem(server.get("/api/forms/unknown/submissions"), 401, "admin.token");
  }

  @DataProvider
  Object[][] badRequests() {
    return new Object[][] {
      {"/api/forms/note/submissions?limit=0", 400, "from 1 to 1000"},
      {"/api/forms/note/submissions?limit=1001", 400, "1001"},
      {"/api/forms/note/submissions?limit=many", 400, "many"},
      {"/api/forms/note/submissions?limit=%ff", 400, "malformed"},
      {"/api/forms/note/submissions?cursor=nonsense", 400, "cursor"},
      {"/api/forms/unknown/submissions", 404, "unknown"},
      {"/api", 404, "nothing at this address"},
      {"/api/nothing", 404, "nothing at this address"},
      {"/live/any?client=a", 426, "WebSocket"},
    };
  }

  @Test(dataProvider = "badRequests")
  public void badRequestGetsProblemDetails(String path, int status, String detail) {
    assertProblem(server.getAsAdmin(path), status, detail);
  }

  @Test
  public void wrongMethodIsToldTheRightOnes() {
    HttpResponse<String> reply =
        server.send(HttpRequest.newBuilder(server.uri("/health")).DELETE());

    assertProblem(reply, 405, "GET");
    assertThat(reply.headers().firstValue("Allow")).contains("GET");
  }

  @Test
  public void submissionsComeBackPageByPage() throws Exception {
    for (String text : List.of("first", "second")) {
      String page = openNote();
      Line line = connect(page, "http://" + server.uri("/").getAuthority());
      line.send(
          1,
          find("<input [^>]*data-fw-id=\"(\\d+)", page),
          "\"type\": \"type\", \"text\": \"" + text + "\"");
      line.send(2, find("<form [^>]*data-fw-id=\"(\\d+)", page), "\"type\": \"submit\"");
      line.await("\"accepted\"");
    }

    String first = server.getAsAdmin("/api/forms/note/submissions?limit=1").body();
    String cursor = find("\"next\":\"(.+?)\"", first);
    String second =
        server.getAsAdmin("/api/forms/note/submissions?limit=1&cursor=" + cursor).body();

    assertThat(first).contains("\"data\":{\"text\":\"first\"}").doesNotContain("second");
    assertThat(second).contains("\"data\":{\"text\":\"second\"}", "\"next\":null");
  }

  @Test
  public void socketRefusesPagesOfOtherOrigins() {
    String page = openNote();

    assertThatThrownBy(() -> connect(page, "http://elsewhere.example"))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            e -> assertThat(e.getResponse().statusCode()).isEqualTo(403));
  }

  @Test
  public void socketOfUnknownFormSaysThatItHasGone() throws Exception {
    connect("data-fw-socket=\"../live/unknown\"", null).await("\"gone\"");
  }

  @Test
  public void malformedOrOversizedFrameEndsOnlyItsSocket() throws Exception {
    String page = openNote();
    Line garbled = connect(page, null);
    garbled.socket.sendText("nonsense", true);
    garbled.await("closed 1007");
    Line flooding = connect(page, null);
    flooding.socket.sendText("x".repeat((1 << 20) + 1), true);
    flooding.await("closed");

    Line sound = connect(page, null);
    sound.socket.sendText("{\"type\": \"ping\"}", true);
    sound.await("\"pong\"");
  }

  private static void assertProblem(HttpResponse<String> reply, int status, String detail) {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
    var problem = (Map<?, ?>) Json.parse(reply.body());
    assertThat(problem.get("status")).isEqualTo((double) status);
    assertThat((String) problem.get("detail")).contains(detail);
  }

  private static String find(String regex, String text) {
    Matcher match = Pattern.compile(regex).matcher(text);
    assertThat(match.find()).as("%s in %s", regex, text).isTrue();
    return match.group(1);
  }

  private String openNote() {
    return server
        .send(HttpRequest.newBuilder(server.uri("/forms/note?new")).header("Cookie", COOKIE))
        .body();
  }

  private Line connect(String page, String origin) throws InterruptedException, ExecutionException {
    URI address = server.uri("/forms/note").resolve(find("data-fw-socket=\"(.+?)\"", page));
    WebSocket.Builder builder =
        HttpClient.newHttpClient().newWebSocketBuilder().connectTimeout(Run.PATIENCE);
    builder.header("Cookie", COOKIE);
    if (origin != null) {
      builder.header("Origin", origin);
    }
    var line = new Line();
    line.socket =
        builder
            .buildAsync(URI.create("ws:" + address.getSchemeSpecificPart() + "?client=test"), line)
            .get();
    return line;
  }

  /** A page's socket, with a transcript of all that it has heard. */
  private final class Line implements WebSocket.Listener {
    private final StringBuffer heard = new StringBuffer();
    private WebSocket socket;

    void send(int sequence, String node, String action) {
      socket
          .sendText(
              "{\"seq\": %s, \"revision\": 1, \"node\": %s, %s}".formatted(sequence, node, action),
              true)
          .join();
    }

    void await(String text) {
      server.await("the socket hears " + text, () -> heard.indexOf(text) >= 0);
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
      heard.append(text);
      from.request(1);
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
  }
}
