package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/**
 * The features in a stock Apache Karaf, installed as the distribution's script says. Needs -Pkaraf.
 */
@Test
public class KarafIT {
  private Scratch scratch;
  private Karaf karaf;

  @BeforeClass
  void install() throws IOException {
    scratch = new Scratch();
    Path folder = scratch.resolve("karaf");
    karaf = new Karaf(folder);
    try (Run copy = Run.script(FeaturesFile.FOLDER.resolve("copy-bundles"), Map.of(), folder)) {
      assertThat(copy.status()).as(copy.err()).isZero();
      karaf.start();
      for (String command : copy.out().lines().skip(1).toList()) {
        karaf.enter(command.strip());
      }
    }
    Path teller = scratch.write("teller.jar", Transfers.tellerBundle());
    karaf.enter("bundle:install --start '" + teller.toUri() + "'");
  }

  @AfterClass(alwaysRun = true)
  void stop() {
    if (karaf != null) {
      karaf.close();
    }
    scratch.close();
  }

  public void allBundlesAreActiveAndNothingIsAmiss() throws IOException {
    List<String> rows =
        karaf.enter("bundle:list -s --no-format").lines().filter(l -> l.contains("\t")).toList();

    assertThat(rows).allMatch(row -> row.contains("Active"));
    for (String own :
        "engine template runtime standard general business bean remote messages".split(" ")) {
      assertThat(rows).anyMatch(row -> row.contains("dev.formwork." + own));
    }
    assertThat(karaf.log()).doesNotContain("| WARN ", "| ERROR ");
  }

  public void aFormValidatesWithTheirRulesAndMessages() throws Exception {
    Transfers.checkRulesAndMessages(this::validate);
  }

  @Test(priority = 1)
  public void settingsComeFromKarafsConfiguration() throws IOException {
    HttpServer endpoint = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    endpoint.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange
              .getResponseBody()
              .write("{\"valid\":false,\"message\":\"Used.\"}".getBytes(UTF_8));
          exchange.close();
        });
    endpoint.start();
    try {
      String json = "{\"payee\": \"Mara\", \"reference\": \"R1\"}";
      assertThat(validate("en", json)).contains("valid: false").doesNotContain("Used.");

      karaf.append(
          "formwork.remote.cfg",
          "endpoint.references = http://127.0.0.1:" + endpoint.getAddress().getPort() + "/");

      Awaitility.await()
          .atMost(Run.PATIENCE)
          .untilAsserted(() -> assertThat(validate("en", json)).contains("remote: Used."));
    } finally {
      endpoint.stop(0);
    }
  }

  @Test(priority = 2)
  public void theStoreKeepsSubmissionsInAHome() throws IOException {
    Path home = scratch.resolve("home");
    karaf.enter("system:property --persistent formwork.home '" + home + "'");
    karaf.enter("feature:install formwork-store");

    assertThat(karaf.enter("teller:submit '" + Transfers.GOOD + "'")).contains("Stored[id=");
    assertThat(home.resolve("data")).isDirectoryContaining("glob:**.db");
  }

  private String validate(String language, String json) throws IOException {
    return karaf.enter("teller:validate " + language + " '" + json + "'");
  }
}
