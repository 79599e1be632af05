package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** Components and includes that are plain files in a running container's deploy folder. */
public class ComponentFilesIT {
  private Server server;

  @BeforeClass
  public void start() throws IOException {
    server = Server.start();
    Files.createDirectories(server.home().resolve("deploy/components"));
    Files.createDirectories(server.home().resolve("deploy/parts"));
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    if (server != null) {
      server.close();
    }
  }

  @Test
  public void aComponentFileServesFormsUntilItIsRemoved() throws IOException {
    String file = "components/name-tag.html";
    String head = "<fw-component bindings=\"{who: '@'}\">\n";
    server.deploy("badge.html", "<name-tag who='Mara'>nobody</name-tag>");
    server.deploy(file, head + "Hello, {{$ctrl.who}}");
    awaitPage("badge", "Hello, Mara");
    assertThat(server.get("/").body()).contains("badge").doesNotContain("name-tag");

    server.deploy(file, head + "{{1 + * 2}}");
    server.awaitLog(file + ":2:7: error");
    server.restart();
    awaitPage("badge", "Hello, Mara");

    Path mended = server.deploy(file, head + "Welcome, {{$ctrl.who}}");
    awaitPage("badge", "Welcome, Mara");

    Files.delete(mended);
    awaitPage("badge", "nobody");
  }

  @Test
  public void aChangedIncludeRedeploysItsForm() {
    server.deploy("_head.html", "Head {{1}}");
    server.deploy("parts/foot.html", "Foot {{1}}");
    server.deploy(
        "page.html", "<p ng-include=\"'_head.html'\"></p><p ng-include=\"'parts/foot.html'\"></p>");
    awaitPage("page", "Head 1");
    awaitPage("page", "Foot 1");
    assertThat(server.get("/forms/_head").statusCode()).isEqualTo(404);

    server.deploy("_head.html", "Head {{2}}");
    awaitPage("page", "Head 2");
    server.deploy("parts/foot.html", "Foot {{2}}");
    awaitPage("page", "Foot 2");
  }

  private void awaitPage(String form, String text) {
    server.await(form + " says " + text, () -> server.get("/forms/" + form).body().contains(text));
  }
}
