package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** The routes to which programs post, on the real store and rule bundles. */
public class HttpApiIT {
  private static final String FORM =
      """
      <form name="claim">
        <input name="amount" ng-model="amount" money="EUR" required>
        <p ng-repeat="row in rows"><input name="item" ng-model="row.item" required></p>
      </form>
      """;

  private Server server;

  @BeforeClass
  public void start() {
    server = Server.start();
    server.deploy("claim.html", FORM);
    server.deploy("lacking.html", "<form fw-requires='absent'><input ng-model='a' absent></form>");
    server.awaitLog("Deployed claim.html");
    server.awaitLog("Deployed lacking.html");
    server.await("it is ready", () -> server.get("/health").statusCode() == 200);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    server.close();
  }

  @Test
  public void validatingNamesErrorsAndWhatWasIgnored() {
    var reply = post("claim/validate", "{'amount': '1', 'rows': [{}], 'isAdmin': true}");
    assertThat(reply.statusCode()).isEqualTo(200);
    assertThat(reply.body().replace('"', '\''))
        .isEqualTo(
            "{'valid':false,'errors':[{'path':'rows[0].item','rule':'required',"
                + "'message':'Item is required.'}],'warnings':[],'ignored':['isAdmin']}");
  }

  @Test
  public void theLanguageChangesMessagesButNotValues() {
    var refused = post("claim/submissions", "{}", "Accept-Language", "de");
    assertThat(refused.statusCode()).isEqualTo(422);
    assertThat(refused.body()).contains("\"rule\":\"required\"").doesNotContain("is required");

    var stored = post("claim/submissions", "{'amount': '1.500'}", "Accept-Language", "de");
    assertThat(stored.statusCode()).isEqualTo(201);
    assertThat(server.getAsAdmin("/api/forms/claim/submissions").body())
        .contains("{\"amount\":\"1.50\"}");
  }

  @Test
  public void aKeyStandsForOneDocument() {
    var first = post("claim/submissions", "{'amount': '7'}", "Idempotency-Key", "k");
    var retry = post("claim/submissions", "{'amount': '7'}", "Idempotency-Key", "k");
    assertThat(retry.statusCode()).isEqualTo(201);
    assertThat(retry.body()).isEqualTo(first.body());
    assertProblem(
        post("claim/submissions", "{'amount': '8'}", "Idempotency-Key", "k"),
        422,
        "Another document");
    assertThat(server.getAsAdmin("/api/forms/claim/submissions").body())
        .containsOnlyOnce("\"7.00\"")
        .doesNotContain("\"8.00\"");
  }

  @Test
  public void otherFailuresAreProblemsThatNameTheirCause() {
    assertProblem(post("claim/validate", "{\n'a': }"), 400, "line 2, column 6");
    assertProblem(post("claim/validate", "[]"), 400, "JSON object");
    assertProblem(post("claim/validate", "[".repeat(5000)), 400, "line 1");
    assertProblem(post("nothing/validate", "{}"), 404, "nothing");
    assertProblem(
        post("claim/validate", "{}", "Content-Type", "text/plain"), 415, "application/json");
    assertProblem(post("claim/validate", "{'rows': [" + "{},".repeat(6000) + "{}]}"), 413, "rows");
    assertProblem(post("lacking/submissions", "{'a': 'x'}"), 503, "\"rule\":\"absent\"");
    assertProblem(server.get("/api/forms/claim/validate"), 405, "POST");
  }

  @Test
  public void describesItselfAndItsForms() {
    assertThat(server.get("/api/openapi.json").body())
        .contains(
            "\"openapi\": \"3.1.0\"",
            "/api/forms/{name}/validate",
            "\"enum\": [\"claim\",\"lacking\"]");
    assertThat(server.get("/api/forms").body()).contains("\"name\":\"claim\"");
  }

  private HttpResponse<String> post(String route, String json, String... header) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(server.uri("/api/forms/" + route))
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
    return server.send(header.length == 0 ? request : request.setHeader(header[0], header[1]));
  }

  private static void assertProblem(HttpResponse<String> reply, int status, String cause) {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(reply.body()).contains(cause);
  }
}
