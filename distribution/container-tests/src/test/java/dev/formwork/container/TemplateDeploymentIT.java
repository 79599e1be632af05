package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Templates that are dropped into a running container, changed, broken and removed. */
public class TemplateDeploymentIT {
  private Server server;

  @BeforeClass
  public void start() {
    server = Server.start();
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  public void aDroppedTemplateIsServedWithItsModelUntilItIsRemoved() throws IOException {
    Path template = server.deploy("hello.html", "<p>Hello, {{guest || 'you'}}</p>");
    awaitPage("hello", "Hello, you");

    server.deploy("hello.json", "{\"guest\": \"Zoë\"}\r\n".getBytes(UTF_16));
    awaitPage("hello", "Hello, Zoë");

    Files.delete(template);
    server.await("the form is gone", () -> server.get("/forms/hello").statusCode() == 404);
  }

  @Test
  public void aBrokenTemplateLeavesItsPreviousVersionAndOtherFormsRunning() {
    server.deploy("sum.html", "<p>First: {{1 + 1}}</p>");
    server.deploy("other.html", "<p>Other: {{2 + 2}}</p>");
    server.awaitLog("Deployed sum.html");
    server.awaitLog("Deployed other.html");

    server.deploy("sum.html", "<h1>Sum</h1>\n<p>Second: {{1 + * 2}}</p>");
    assertThatSumIsRefusedAndAllElseRuns();

    server.restart();
    assertThatSumIsRefusedAndAllElseRuns();

    server.deploy("sum.html", "<p>Third: {{1 + 2}}</p>");
    awaitPage("sum", "Third: 3");
  }

  @Test
  public void aBrokenModelIsRefusedWithItsPlace() {
    server.deploy("price.json", "{\"price\": 5}");
    server.deploy("price.html", "<p>Price: {{price}}</p>");
    awaitPage("price", "Price: 5");

    server.deploy("price.json", "{\n  \"price\": six\n}");

    server.awaitLog("price.json:2:12: error: ");
    assertThat(server.get("/forms/price").body()).contains("Price: 5");
  }

  private void assertThatSumIsRefusedAndAllElseRuns() {
    server.awaitLog("Refused sum.html");
    assertThat(server.log()).containsPattern("sum\\.html:2:18: error: .*\\*");
    assertThat(server.get("/forms/sum").body()).contains("First: 2");
    assertThat(server.get("/forms/other").body()).contains("Other: 4");
    assertThat(server.get("/health").statusCode()).isEqualTo(200);
  }

  private void awaitPage(String form, String text) {
    server.await(form + " says " + text, () -> server.get("/forms/" + form).body().contains(text));
  }
}
