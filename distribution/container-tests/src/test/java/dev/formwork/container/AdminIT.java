package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.value.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The operator's pages in Chromium, and the metrics and exports as a program sees them. */
public class AdminIT {
  private static final String MARKUP = "<img src=x> & Zoë";

  private Server server;
  private Browser browser;
  private String token;

  @BeforeClass
  public void start() throws IOException {
    browser = Browser.start();
    server = Server.start();
    token = Files.readString(server.home().resolve("etc/admin.token")).strip();
    server.deploy("broken.html", "<p>{{1 +}}</p>");
    deploy(
        "guest list",
        "<h1>Guests &lt;b&gt;</h1><form><input id=name ng-model=guest.name required>"
            + "<input id=n type=number ng-model=balance></form>");
    for (int i = 1; i <= 20; i++) {
      String data = "{\"guest\":{\"name\":\"=%s\"},\"balance\":%s}".formatted(i, -i);
      server.send(
          HttpRequest.newBuilder(server.uri("/api/forms/guest%20list/submissions"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString(data)));
    }
    browser.open(server.uri("/forms/guest%20list"));
    browser.type("#name", MARKUP);
    browser.type("#n", "-21");
    browser.script("document.forms[0].requestSubmit()");
    String stored = "formwork_submissions_total{form=\"guest list\",outcome=\"stored\"} 21\n";
    browser.await(() -> assertThat(server.getAsAdmin("/metrics").body()).contains(stored));
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (browser != null) {
      browser.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @Test
  public void nothingIsShownOrChangedWithoutTheToken() {
    for (String path :
        List.of(
            "/metrics",
            "/admin",
            "/admin?token=" + token,
            "/admin/bundles",
            "/admin/deployments",
            "/admin/submissions/guest%20list",
            "/admin/submissions/guest%20list/export.csv")) {
      assertThat(server.get(path).statusCode()).as(path).isEqualTo(401);
    }
    assertThat(server.send(post("rollback", "number=1")).statusCode()).isEqualTo(401);
    assertThat(server.send(post("sign-in", "token=wrong")).statusCode()).isEqualTo(401);
    assertThat(server.send(post("sign-in", "token=%zz")).statusCode()).isEqualTo(400);
  }

  @Test
  public void aRefusalThatOvertakesTheBodySaysThatTheConnectionEnds() throws IOException {
    try (var socket = new Socket("127.0.0.1", server.uri("/").getPort())) {
      socket.setSoTimeout(30_000);
      String head = "POST /admin/rollback HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 8\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(UTF_8));
      var reply = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));

      assertThat(reply.lines().takeWhile(line -> !line.isEmpty()))
          .contains("HTTP/1.1 401 Unauthorized", "Connection: close");
    }
  }

  @Test
  public void cookieAloneChangesNothing() {
    HttpResponse<String> signedIn = server.send(post("sign-in", "next=//elsewhere&token=" + token));
    String cookie = signedIn.headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(signedIn.headers().firstValue("Location")).hasValue("../admin");
    assertThat(cookie).contains("HttpOnly", "SameSite=Strict").doesNotContain(token);

    String session = cookie.substring(0, cookie.indexOf(';'));
    assertThat(server.send(post("rollback", "number=1").header("Cookie", session)).statusCode())
        .isEqualTo(403);
    assertThat(
            server
                .send(post("sign-in", "token=" + token).header("Sec-Fetch-Site", "cross-site"))
                .statusCode())
        .isEqualTo(403);
  }

  @Test
  public void programsGetClearRefusalsAndExports() {
    String form = "/admin/submissions/guest%20list";
    assertThat(server.getAsAdmin(form + "?cursor=no").statusCode()).isEqualTo(400);
    assertThat(server.getAsAdmin("/admin/submissions/none/export.csv").statusCode()).isEqualTo(404);
    assertThat(
            server
                .send(post("rollback", "number=999").header("Authorization", "Bearer " + token))
                .statusCode())
        .isEqualTo(409);
    assertThat(server.getAsAdmin(form + "/export.jsonl").body().lines().map(Json::parse))
        .hasSize(21);
  }

  @Test
  public void metricsCoverFormsDraftsDeploymentsAndTheJvm() {
    String metrics = server.getAsAdmin("/metrics").body();

    assertThat(metrics)
        .contains("formwork_store_up 1\n", "formwork_deploy_files{status=\"refused\"} 1\n")
        .containsPattern("\nformwork_events_total [1-9]")
        .containsPattern("\nformwork_open_forms [1-9]")
        .containsPattern("\nformwork_drafts \\d");
    assertThat(metrics.lines().filter(line -> !line.startsWith("#")))
        .allMatch(line -> line.matches("[a-z_]+(\\{.+})? -?[\\d.E-]+"))
        .anyMatch(line -> line.startsWith("jvm_memory_used_bytes"));
  }

  @Test
  public void operatorPagesThroughSubmissionsAndExportsThem() {
    signIn("/admin");
    assertThat(browser.text("#forms")).contains("Guests <b>", "Refused", "broken.html:1");
    browser.click("#forms a[href$='submissions/guest%20list']");
    browser.click("#submissions summary");
    browser.awaitText("#submissions dd", MARKUP);
    assertThat(browser.findAll("#submissions tbody tr")).hasSize(20);
    browser.click(".pager a");
    browser.awaitText("#submissions bdi", "=1");

    try (var downloads = new Scratch()) {
      browser.devTools(
          "Browser.setDownloadBehavior",
          Map.of("behavior", "allow", "downloadPath", downloads.root().toString()));
      browser.click("a[href$='export.csv']");
      Path file = downloads.resolve("guest list.csv");
      browser.await(
          () ->
              assertThat(file)
                  .content(UTF_8)
                  .startsWith("\uFEFF\"Submission id\",")
                  .contains(",\"guest.name\",\"balance\"\r\n", ",\"'=1\",-1\r\n")
                  .endsWith(",\"" + MARKUP + "\",-21\r\n"));
    }
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  public void operatorSeesFailuresAndRollsBack() {
    deploy("note", "<h1>First</h1>");
    server.deploy("note.html", "<h1>Second</h1>");
    server.await("it is replaced", () -> server.get("/forms/note").body().contains("Second"));
    signIn("/admin/deployments");
    assertThat(browser.text("#failures")).contains("broken.html", "Refused");

    browser.click(".rollback summary");
    browser.click(".rollback button");

    assertThat(browser.find(".notice").getText()).startsWith("Rolled back note.html.");
    assertThat(server.get("/forms/note").body()).contains("First");
    browser.click("nav a[href$=bundles]");
    assertThat(browser.find("#rules").getText()).contains("required", "dev.formwork.standard");
    assertThat(browser.text("#bundles")).contains("Active").doesNotContain("Not started");
    assertThat(browser.consoleErrors()).isEmpty();
    browser.click("header button");
    browser.awaitText("h1", "Sign in");
  }

  private void signIn(String path) {
    browser.devTools("Network.clearBrowserCookies", Map.of());
    browser.visit(server.uri(path));
    browser.type("#token", token + "\n");
    browser.find("nav");
    assertThat(browser.consoleErrors()).allMatch(error -> error.contains("401"));
  }

  private void deploy(String form, String template) {
    server.deploy(form + ".html", template);
    String path = "/forms/" + form.replace(" ", "%20");
    server.await("the form is served", () -> server.get(path).statusCode() == 200);
  }

  private HttpRequest.Builder post(String action, String body) {
    return HttpRequest.newBuilder(server.uri("/admin/" + action))
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }
}
