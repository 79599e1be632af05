package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.deployer.testing.TestBundle;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Two nodes on one real PostgreSQL, and a browser that reaches them as through a balancer. */
public class ClusterIT {
  private static final String FORM =
      """
      <form><input id="name" ng-model="name" required><p id="echo">{{name}}</p>
        <input id="mail" type="email" ng-model="mail"><button id="send">Send</button></form>""";
  private static final String PASSWORD = "hunter2";

  private Scratch scratch;
  private EmbeddedPostgres postgres;
  private Browser browser;
  private Server first;
  private Server second;

  @BeforeClass
  void start() throws IOException {
    browser = Browser.start();
    scratch = new Scratch();
    String programs = "formwork-postgres-" + System.getProperty("user.name");
    postgres =
        EmbeddedPostgres.builder()
            .setOverrideWorkingDirectory(new File(System.getProperty("java.io.tmpdir"), programs))
            .setServerConfig("listen_addresses", "127.0.0.1")
            .setPGStartupWait(Duration.ofMinutes(1))
            .start();
    first = node("first");
    second = node("second");
  }

  @AfterClass(alwaysRun = true)
  void stop() throws Exception {
    for (AutoCloseable each : new AutoCloseable[] {browser, first, second, postgres, scratch}) {
      if (each != null) {
        each.close();
      }
    }
  }

  @Test
  public void aNodeThatHoldsAnOlderCopyCannotOverwriteTheDraft() throws Exception {
    try (Relay balancer = new Relay(first.uri("/"))) {
      browser.open(balancer.uri("/forms/moving?new"));
      browser.type("#name", "one");
      awaitDraft("moving", "one");
      balancer.moveTo(second.uri("/"));
      browser.type("#name", " two");
      awaitDraft("moving", "one two");

      balancer.moveTo(first.uri("/"));
      browser.type("#mail", "back@example.com");
      awaitDraft("moving", "back@example.com");

      assertThat(drafts("moving")).singleElement().asString().contains("one two");
      browser.awaitText("#echo", "one two");
    }
  }

  @Test(priority = 1)
  public void aPageFinishesOnTheOtherNodeWhenItsOwnIsKilled() throws Exception {
    try (Relay balancer = new Relay(first.uri("/"))) {
      browser.open(balancer.uri("/forms/visit?new"));
      browser.type("#name", "Zoë");
      browser.type("#mail", "zoe@");
      awaitDraft("visit", "zoe@");
      browser.type("#name", " Ames");
      browser.awaitText("#echo", "Zoë Ames");
      first.kill();
      browser.type("#mail", "example.com");
      balancer.moveTo(second.uri("/"));
      awaitDraft("visit", "zoe@example.com");

      // The other dies too: after storing, but before the page or the handler has heard of it.
      scratch.write("second/hang", "");
      balancer.toBrowser.hold();
      browser.click("#send");
      browser.await(() -> assertThat(submissions("id")).isNotEmpty());
      second.kill();
      first.restart();
      awaitHealth(first);
      balancer.moveTo(first.uri("/"));
      balancer.toBrowser.release();

      browser.await(() -> assertThat(browser.text(".fw-outcome")).contains("has been submitted"));
      browser.await(() -> assertThat(query("SELECT handler FROM outbox")).isEmpty());
      assertThat(submissions("data"))
          .containsExactly("{\"name\":\"Zoë Ames\",\"mail\":\"zoe@example.com\"}");
      assertThat(Files.readAllLines(first.home().resolve("ledger"))).isEqualTo(submissions("id"));
      assertThat(drafts("visit")).isEmpty();
      assertThat(first.home().resolve("data/formwork.db")).doesNotExist();
      assertThat(first.log() + second.log()).doesNotContain(PASSWORD);
    }
  }

  @Test(priority = 2)
  public void aDatabaseThatIsAwayFailsTheHealthCheckAndStopsAStartWithOneLine() throws IOException {
    Map<String, String> environment = Map.of("FORMWORK_STORE_URL", url());
    try (Server running = node("outlasting")) {
      postgres.close();
      running.await("it is unhealthy", () -> running.get("/health").statusCode() == 503);
      running.kill();
    }

    try (Run run = Run.with(environment, "serve", "--home", scratch.resolve("late"), "--port", 0)) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .hasLineCount(1)
          .contains("cannot open the store jdbc:postgresql://127.0.0.1:", "refused")
          .doesNotContain(PASSWORD);
    }
  }

  private String url() {
    return "jdbc:postgresql://127.0.0.1:%s/postgres?user=postgres&password=%s"
        .formatted(postgres.getPort(), PASSWORD);
  }

  private Server node(String name) {
    scratch.write(name + "/etc/formwork.properties", "store.url = " + url());
    scratch.write(name + "/deploy/visit.html", FORM);
    scratch.write(name + "/deploy/moving.html", FORM);
    scratch.write(
        name + "/deploy/ledger.jar",
        TestBundle.named("com.example.ledger", "1.0.0")
            .module(Ledger.class)
            .imports("dev.formwork.runtime.module", "dev.formwork.runtime.spi")
            .toBytes());
    Path home = scratch.resolve(name);
    Server node = Server.start(home);
    awaitHealth(node);
    return node;
  }

  private static void awaitHealth(Server node) {
    node.await("it is healthy", () -> node.get("/health").statusCode() == 200);
  }

  private void awaitDraft(String form, String text) {
    browser.await(() -> assertThat(drafts(form)).singleElement().asString().contains(text));
  }

  private List<String> drafts(String form) throws SQLException {
    return query("SELECT document FROM draft WHERE document IS NOT NULL AND form = '" + form + "'");
  }

  private List<String> submissions(String column) throws SQLException {
    return query("SELECT " + column + " FROM submission");
  }

  private List<String> query(String sql) throws SQLException {
    try (Connection connection = postgres.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    }
  }
}
