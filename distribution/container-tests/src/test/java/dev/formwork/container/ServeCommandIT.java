package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/** Starting and stopping {@code formwork serve}. */
public class ServeCommandIT {
  private static final int ENDED_BY_SIGTERM = 128 + 15;

  private Scratch scratch;

  @BeforeMethod
  void makeScratch() {
    scratch = new Scratch();
  }

  @AfterMethod(alwaysRun = true)
  void deleteScratch() {
    scratch.close();
  }

  @Test
  public void theDefaultHomeIsGivenTheExamplesOnce() throws IOException {
    try (Server server = Server.withExamples()) {
      assertThat(server.get("/").body()).contains("forms/signup", "forms/order");
      assertThat(server.get("/forms/checkout").statusCode()).isEqualTo(200);

      server.stop();
      assertThat(server.log()).as("with a form open whose controller goes").doesNotContain("WARN");
      Files.delete(server.home().resolve("deploy/order.html"));
      try (Server again = Server.onDefaultHome(server.home())) {
        assertThat(again.get("/").body()).contains("forms/signup").doesNotContain("forms/order");
      }
    }
  }

  @Test
  public void whatWasDeployedIsServedAsSoonAsTheAddressIsPrinted() {
    scratch.write("Zoe's 100% home/deploy/hello.html", "<p>{{6 * 7}} visitors</p>");
    Path home = scratch.resolve("Zoe's 100% home");

    try (Server server = Server.start(home)) {
      assertThat(server.uri("/").getHost()).isEqualTo("127.0.0.1");
      assertThat(server.get("/health").statusCode()).isEqualTo(200);
      assertThat(server.get("/forms/hello").body()).contains("42");
      assertThat(server.get("/forms/signup").statusCode()).isEqualTo(404);
      assertThat(home.resolve("etc")).isDirectory();
      assertThat(home.resolve("data")).isDirectory();
    }
  }

  @Test
  public void sigtermStopsItWithoutComplaint() {
    try (Server server = Server.start()) {
      assertThat(server.stop()).isEqualTo(ENDED_BY_SIGTERM);

      assertThat(server.log()).doesNotContain("WARN", "ERROR", "Exception");
      // SQLite removes its write-ahead log only when it is closed properly.
      assertThat(server.home().resolve("data")).isDirectoryNotContaining("glob:**-wal");
    }
  }

  @Test
  public void aHomeIsRefusedWhileAnotherProcessServesIt() {
    try (Server first = Server.start()) {
      assertRefused(Run.of("--home", first.home(), "--port", 0), first.home() + " is in use");
      assertThat(first.get("/health").statusCode()).isEqualTo(200);

      first.kill();
      first.restart();
      assertThat(first.get("/health").statusCode()).isEqualTo(200);
    }
  }

  @Test
  public void sqlitesLibraryIsKeptUnlessItIsDamaged() throws IOException {
    try (Server server = Server.start()) {
      server.kill();
      Path library = onlyLibraryIn(server.home().resolve("data/native"));
      Files.writeString(library, "not a library");

      server.restart();
      server.kill();
      assertThat(onlyLibraryIn(library.getParent())).isEqualTo(library);
      assertThat(Files.size(library)).isGreaterThan(100_000);
      FileTime unpacked = Files.getLastModifiedTime(library);

      server.restart();
      assertThat(Files.getLastModifiedTime(onlyLibraryIn(library.getParent()))).isEqualTo(unpacked);
    }
  }

  @Test
  public void aPortInUseIsRefusedBeforeAHomeIsMade() throws IOException {
    Path home = scratch.resolve("home");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      int port = taken.getLocalPort();

      assertRefused(Run.of("serve", "--home", home, "--port", port), "port " + port, "in use");
    }
    assertThat(home).doesNotExist();
  }

  @Test
  public void aHomeThatCannotBeMadeIsRefused() {
    Path file = scratch.write("notes.txt", "not a folder");

    assertRefused(Run.of("--home", file, "--port", 0), file + " is not a folder");
    assertRefused(
        Run.of("--home", file.resolve("home"), "--port", 0), "Cannot write to the home " + file);
    assertThat(file).hasContent("not a folder");
  }

  @Test
  public void aBundleThatCannotStartEndsTheProcessWithItsReason() {
    Path database = scratch.write("data/formwork.db", "These are not the tables. ".repeat(100));

    assertRefused(Run.of("--home", scratch.root(), "--port", 0), "formwork.db");
    assertThat(database).content().startsWith("These are not the tables.");
  }

  @Test
  public void theVersionComesFromTheBuild() {
    try (Run run = Run.of("--version")) {
      assertThat(run.status()).isZero();
      assertThat(run.out()).matches("Formwork \\d+\\.\\d+\\.\\d+\\S*\\R");
    }
  }

  private static Path onlyLibraryIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> all = files.filter(file -> !file.toString().endsWith(".lck")).toList();
      assertThat(all).hasSize(1);
      return all.get(0);
    }
  }

  private static void assertRefused(Run run, String... words) {
    try (run) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).startsWith("formwork: ").contains(words);
      assertThat(run.out()).isEmpty();
    }
  }
}
