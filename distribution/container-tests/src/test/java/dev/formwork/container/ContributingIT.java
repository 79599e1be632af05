package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.container.manual.Block;
import dev.formwork.container.manual.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.Keys;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** A newcomer's first steps: the manual's commands, and a plugin project of their own. */
public class ContributingIT {
  private static final String README = "README.md";
  private static final String ZIP_PLUS_FOUR = "12345-6789";
  private static final String FIRST_MESSAGE = "ZIP code must be five digits, like 12345.";

  /** What the page shows for each of the README's comments. */
  private static final Map<String, String> STATES =
      Map.of(
          "accepted",
          "Accepted.",
          "refused",
          FIRST_MESSAGE,
          "could not be checked",
          "Could not be checked.");

  private Scratch workspace;
  private Server server;
  private ManualCommands commands;
  private Browser browser;

  @BeforeClass
  public void serve() {
    workspace = new Scratch();
    server = Server.withExamples();
    commands = new ManualCommands(server);
  }

  @AfterClass(alwaysRun = true)
  public void stop() {
    try (Scratch made = workspace;
        Server started = server;
        Browser opened = browser) {
      browser = null;
    }
  }

  /** It deploys as the README says for an archive, and swaps as it says for a checkout. */
  @Test
  public void theReadmeSwapsARuleUnderAnOpenPage() throws IOException {
    List<Block> blocks = Page.read(README).blocks("sh");
    assertThat(blocks).hasSize(3);
    List<String> folders = blocks.get(0).text().lines().toList();
    Path checkout = folderWith("checkout", "distribution/assembly/target/formwork", ".home");
    Path archive = folderWith("archive", "formwork", ".formwork");

    commands.run(archive, "cd formwork\n" + folders.get(1) + "\n" + blocks.get(1).text());
    server.awaitLog("Deployed postcode-1.jar");
    server.awaitLog("Deployed delivery.html");
    open("delivery");
    browser.retype("#zip", ZIP_PLUS_FOUR);
    awaitState(FIRST_MESSAGE);
    assertThatSubmittingSays("#zip", FIRST_MESSAGE);

    for (String line : blocks.get(2).text().lines().toList()) {
      commands.run(checkout, folders.get(0) + "\n" + line);
      awaitState(STATES.get(line.replaceAll(".*# |:.*| again", "")));
    }
    browser.await(() -> assertThat(browser.findAll(".fw-refusal.fw-mended s")).hasSize(1));

    browser.retype("#zip", "1234");
    assertThatSubmittingSays("#zip", "ZIP code must look like 12345 or 12345-6789.");
  }

  @DataProvider
  public Object[] pagesWithCommands() {
    return Page.all().stream()
        .filter(page -> !page.name().equals(README) && !page.blocks("sh").isEmpty())
        .toArray();
  }

  @Test(dataProvider = "pagesWithCommands")
  public void theManualsCommandsDoWhatItShows(Page page) throws IOException {
    commands.follow(page);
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

  /** Makes a folder in which these paths lead to the distribution and to the server's home. */
  private Path folderWith(String name, String distribution, String home) throws IOException {
    Path folder = workspace.resolve(name);
    Files.createDirectories(folder.resolve(distribution).getParent());
    Files.createSymbolicLink(folder.resolve(distribution), Run.DISTRIBUTION);
    Files.createSymbolicLink(folder.resolve(home), server.home());
    return folder;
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
