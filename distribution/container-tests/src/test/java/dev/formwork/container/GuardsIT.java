package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.deployer.testing.TestBundle;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Who is let in, and what happens past the limits, in a server with a 256 MB heap. */
public class GuardsIT {
  private static final String NEARLY_A_FRAME = "x".repeat(1_000_000);

  private Server server;

  @BeforeClass
  public void start() throws IOException {
    server =
        Server.with(
            Map.of(
                "JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx256m",
                "FORMWORK_PROXY_ADDRESSES", "127.0.0.1",
                "FORMWORK_PROXY_USER_HEADER", "X-User",
                "FORMWORK_PROXY_ROLES_HEADER", "X-Roles",
                "FORMWORK_WEB_EVENTS_PER_SECOND", "100"));
    server.deploy(
        "badges.jar",
        TestBundle.named("badges", "1")
            .activator(Badges.class)
            .header("DynamicImport-Package", "*")
            .toBytes());
    server.deploy("note.html", "<form><input ng-model='text'><p>{{text.length}} long</p></form>");
    server.deploy("echo.html", "<input ng-model='text'><p>{{(text + 'x').repeat(200000)}}</p>");
    server.deploy(
        "payroll.html",
        "<form fw-roles='clerk, boss'><input ng-model='a'><p id='by'>{{a}} by {{$user.name}}</p></form>");
    List.of("badges.jar", "note.html", "echo.html", "payroll.html")
        .forEach(file -> server.awaitLog("Deployed " + file));
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  public void restrictedFormIsListedAndServedOnlyToItsRoles() {
    String[] guest = {"X-User", "gus", "X-Roles", "guest"};
    String[] boss = {"X-User", "bea", "X-Roles", "guest, boss"};

    assertThat(server.get("/forms/payroll").statusCode()).isEqualTo(401);
    assertThat(get("/forms/payroll", "X-Roles", "boss").statusCode()).isEqualTo(401);
    assertThat(get("/forms/payroll", guest).statusCode()).isEqualTo(403);
    assertThat(get("/forms/payroll", boss).body()).contains("by bea");
    assertThat(get("/", guest).body()).contains("note").doesNotContain("payroll");
    assertThat(get("/", boss).body()).contains("payroll");
  }

  @Test
  public void apiTakesARestrictedFormOnlyFromItsRoles() {
    for (String route : List.of("validate", "submissions")) {
      assertThat(post(route, "X-Roles", "boss")).isEqualTo(401);
      assertThat(post(route, "X-User", "gus", "X-Roles", "guest")).isEqualTo(403);
      assertThat(post(route, "X-User", "bea", "X-Roles", "boss")).isIn(200, 201);
    }
  }

  @Test
  public void bundleCanSayWhoIsAskingAndLetsNobodyInWhenItFails() {
    assertThat(get("/forms/payroll", "X-Badge", "7").body()).contains("by badge-7");

    assertThat(get("/forms/note", "X-Badge", "s3cret").statusCode()).isEqualTo(503);
    server.awaitLog("NumberFormatException");
    assertThat(server.log()).doesNotContain("s3cret");
  }

  @Test
  public void socketIsOnlyForTheBrowserOrUserThatOpenedTheForm() {
    String open = server.get("/forms/note").body();
    String restricted = get("/forms/payroll", "X-User", "bea", "X-Roles", "boss").body();

    assertRefused(403, open);
    assertRefused(403, open, "Cookie", PageSocket.cookieOf(server.get("/")));
    assertRefused(401, restricted);
    assertRefused(403, restricted, "X-User", "bea");
    assertRefused(403, restricted, "X-User", "carla", "X-Roles", "clerk");
    new PageSocket(server, restricted, "X-User", "bea", "X-Roles", "boss").await("by bea");
  }

  @Test
  public void formWorksBehindAProxyUnderAPrefix() throws IOException {
    try (var proxy = new PrefixProxy(server.uri("/"));
        Browser browser = Browser.start()) {
      browser.open(proxy.uri("forms/payroll"));
      browser.awaitText("#by", "by carla");
      browser.type("input", "March");

      browser.awaitText("#by", "March by carla");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  @Test
  public void senderPastTheRateLosesNothing() {
    PageSocket fast = PageSocket.of(server, server.get("/forms/note"));
    for (int length = 1; length <= 260; length++) {
      fast.type("x".repeat(length));
    }

    fast.await("260 long");
    for (int length = 1; length <= 260; length++) {
      assertThat(fast.hasHeard("\"" + length + " long")).as("edit %s", length).isTrue();
    }
  }

  @Test
  public void frameThatIsNestedTooDeeplyEndsItsSocket() {
    PageSocket deep = PageSocket.of(server, server.get("/forms/note"));
    deep.sendRaw("[".repeat(5_000) + "]".repeat(5_000), true);

    deep.await("closed 1007");
  }

  @Test
  public void unfinishedFramesCannotFillTheHeap() {
    HttpResponse<String> page = server.get("/forms/note");
    List<PageSocket> stalled = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      stalled.add(PageSocket.of(server, page));
      stalled.get(i).sendRaw(NEARLY_A_FRAME, false);
    }

    server.await(
        "most are turned away",
        () -> stalled.stream().filter(each -> each.hasHeard("closed")).count() > 20);
    assertOthersCarryOn();
    stalled.forEach(PageSocket::abort);
  }

  /** Runs last, because the room for long texts stays full. */
  @Test(priority = 1)
  public void longTextsCannotFillTheHeap() {
    boolean refused = false;
    for (int i = 0; i < 30 && !refused; i++) {
      PageSocket writer = PageSocket.of(server, server.get("/forms/note"));
      writer.type(NEARLY_A_FRAME);
      server.await("an answer", () -> writer.hasHeard("1000000 long") || writer.hasHeard("closed"));
      refused = writer.hasHeard("closed 1013");
    }

    assertThat(refused).isTrue();
    assertOthersCarryOn();
  }

  @Test
  public void pageThatStopsReadingIsCutOff() {
    PageSocket deaf = PageSocket.of(server, server.get("/forms/echo"));
    deaf.stopReading();
    for (int i = 0; i < 150; i++) {
      deaf.type(Integer.toString(i));
    }

    server.await("the socket is closed", () -> !deaf.sendRaw("{\"type\":\"ping\"}", true));
    assertOthersCarryOn();
  }

  private void assertOthersCarryOn() {
    PageSocket other = PageSocket.of(server, server.get("/forms/note"));
    other.type("hello");
    other.await("5 long");
    assertThat(server.log()).doesNotContain("OutOfMemoryError");
  }

  private void assertRefused(int status, String page, String... headers) {
    assertThatThrownBy(() -> new PageSocket(server, page, headers))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            e -> assertThat(e.getResponse().statusCode()).isEqualTo(status));
  }

  private HttpResponse<String> get(String path, String... headers) {
    return server.send(HttpRequest.newBuilder(server.uri(path)).headers(headers));
  }

  private int post(String route, String... headers) {
    return server
        .send(
            HttpRequest.newBuilder(server.uri("/api/forms/payroll/" + route))
                .headers(headers)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{}")))
        .statusCode();
  }
}
