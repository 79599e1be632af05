package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.Test;

/** A plugin author's first steps: the README's demonstration, and a project of their own. */
public class ContributingIT {
  private static final Path EXAMPLES = Run.DISTRIBUTION.resolve("examples");
  private static final String ZIP_PLUS_FOUR = "12345-6789";
  private static final String FIRST_MESSAGE = "ZIP code must be five digits, like 12345.";

  private Scratch workspace;
  private Server server;
  private Browser browser;

  @BeforeClass
  public void serve() {
    workspace = new Scratch();
    server = Server.start();
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Scratch made = workspace;
        Server started = server;
        Browser opened = browser) {
      browser = null;
    }
  }

  @Test
  public void theExamplesReplaceEachOtherUnderAnOpenPage() throws IOException {
    deploy(EXAMPLES.resolve("postcode-1.jar"));
    deploy(EXAMPLES.resolve("delivery.html"));
    open("delivery");
    browser.retype("#zip", ZIP_PLUS_FOUR);
    awaitState(FIRST_MESSAGE);
    assertThatSubmittingSays("#zip", FIRST_MESSAGE);

    deploy(EXAMPLES.resolve("postcode-2.jar"));
    awaitState("Accepted.");
    undeploy("postcode-2.jar");
    awaitState(FIRST_MESSAGE);
    undeploy("postcode-1.jar");
    awaitState("Could not be checked.");
    deploy(EXAMPLES.resolve("postcode-2.jar"));
    awaitState("Accepted.");

    browser.retype("#zip", "1234");
    assertThatSubmittingSays("#zip", "ZIP code must look like 12345 or 12345-6789.");
  }

  @Test
  public void aNewProjectPassesItsTestAndItsJarDeploys() throws IOException {
    try (Run run = Run.of("new-plugin", "order-code", "--in", workspace.root())) {
      assertThat(run.status()).as(run.err()).isZero();
    }
    Path project = workspace.resolve("order-code");

    try (Run maven = packageWithMaven(project)) {
      assertThat(maven.status()).as(maven.out() + maven.err()).isZero();
      assertThat(maven.out())
          .contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0")
          .doesNotContain("systemPath");
    }

    deploy(project.resolve("target/order-code.jar"));
    deploy(project.resolve("order-code.html"));
  }

  @Test(dependsOnMethods = "aNewProjectPassesItsTestAndItsJarDeploys")
  public void theNewRuleChecksItsFormInItsOwnWords() {
    open("order-code");

    browser.retype("#code", "123456");
    browser.awaitText("#state", "Accepted.");
    browser.retype("#code", "1234");
    assertThatSubmittingSays("#code", "Code must be 6 digits.");
  }

  /** Runs the Maven that runs this test, with the libraries that it has already fetched. */
  private static Run packageWithMaven(Path project) {
    return Run.script(
        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
        Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
        "--batch-mode",
        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
        "--file",
        project.resolve("pom.xml"),
        "package");
  }

  private void deploy(Path file) throws IOException {
    String name = file.getFileName().toString();
    server.deploy(name, Files.readAllBytes(file));
    server.awaitLog("Deployed " + name);
  }

  private void undeploy(String name) throws IOException {
    Files.delete(server.home().resolve("deploy").resolve(name));
  }

  /** The browser starts late, so that a machine without one still tests the project. */
  private void open(String form) {
    if (browser == null) {
      browser = Browser.start();
    }
    browser.open(server.uri("/forms/" + form));
  }

  private void awaitState(String state) {
    browser.awaitText("#state", state);
    assertThat(browser.value("#zip")).isEqualTo(ZIP_PLUS_FOUR);
  }

  private void assertThatSubmittingSays(String field, String message) {
    browser.type(field, Keys.ENTER);
    browser.awaitText(".fw-refusal li", message);
  }
}
