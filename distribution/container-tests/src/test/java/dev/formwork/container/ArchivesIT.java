package dev.formwork.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.testng.annotations.AfterClass;
import org.testng.annotations.BeforeClass;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** The archives that users are given, unpacked under a path with spaces and made read-only. */
@Test(groups = "archives")
public class ArchivesIT {
  private static final String NAME = "formwork-" + System.getProperty("formwork.version");

  /** What docs/installing.md says that a runtime needs: no compiler and no other tool. */
  private static final String RUNTIME = "java.se,jdk.unsupported,jdk.httpserver";

  private Scratch scratch;
  private Path installation;

  @BeforeClass
  void unpack() {
    scratch = new Scratch();
    installation = scratch.resolve(NAME);
    execute("tar", "-xzf", Run.DISTRIBUTION.resolveSibling(NAME + ".tar.gz"), "-C", scratch.root());
    execute("chmod", "-R", "a-w", installation);
  }

  @AfterClass(alwaysRun = true)
  void delete() {
    if (scratch != null) {
      execute("chmod", "-R", "u+w", scratch.root());
      scratch.close();
    }
  }

  public void bothHoldTheSameFilesInOneFolder() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Run.DISTRIBUTION.resolveSibling(NAME + ".zip"))) {
      List<String> files = filesUnder(zip.getPath("/"));
      assertThat(files)
          .isEqualTo(filesUnder(scratch.root()))
          .allMatch(f -> f.startsWith(NAME + "/"));
      for (String file : files) {
        assertThat(zip.getPath(file)).hasSameBinaryContentAs(scratch.resolve(file));
      }
    }
    assertThat(filesUnder(installation))
        .contains("LICENSE", "README.md", "docs/installing.md", "examples/postcode-1.jar")
        .noneMatch(file -> file.startsWith("lib/classes"));
    assertThat(installation.resolve("bin/formwork.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  /** The Java of this build, and another if {@code .ci/run} has found one. */
  @DataProvider
  Object[] javas() {
    return Stream.of(System.getProperty("java.home"), System.getenv("OTHER_JAVA_HOME"))
        .filter(Objects::nonNull)
        .toArray();
  }

  @Test(dataProvider = "javas")
  public void aRuntimeServesTheExamplesFromTheUsersHomeWithoutAWarning(String java)
      throws IOException {
    try (Scratch user = new Scratch();
        Run run =
            Run.script(
                installation.resolve("bin/formwork"),
                Map.of(
                    "JAVA_HOME",
                    java,
                    "JAVA_OPTS",
                    "-XX:TieredStopAtLevel=1 --limit-modules " + RUNTIME,
                    "HOME",
                    user.root().toString(),
                    "FORMWORK_DEFAULT_HOME",
                    "",
                    "FORMWORK_LOG",
                    "warn"),
                "--port",
                0)) {
      Path deploy = user.resolve(".formwork/deploy");
      await().atMost(Run.PATIENCE).until(() -> !run.isAlive() || run.out().contains("Drop forms"));
      assertThat(run.out()).as(run.err()).contains(deploy.toString());

      String address = matches("running at (\\S+)", run.out()).get(0);
      try (var page = URI.create(address).resolve("forms/signup").toURL().openStream()) {
        assertThat(page).asString(UTF_8).contains("Create your account");
      }
      assertThat(Files.getPosixFilePermissions(deploy.resolve("signup.html")))
          .contains(OWNER_WRITE);
      run.terminate();
      assertThat(run.err()).isEmpty();
    }
  }

  public void theNoticesNameEveryLibraryAndNoOther() throws IOException {
    String notices = Files.readString(installation.resolve("THIRD-PARTY.md"));
    List<String> embedded = matches("`([^`]+![^`]+)`", notices);
    List<String> libraries = new ArrayList<>();
    List<String> carried = new ArrayList<>();
    for (String file : filesUnder(installation)) {
      String name = Path.of(file).getFileName().toString();
      if (name.endsWith(".jar") && (name.startsWith("formwork-") || file.startsWith("examples/"))) {
        carried.addAll(foreignEntries(installation.resolve(file)));
      } else if (name.endsWith(".jar")) {
        libraries.add(name);
      }
    }

    assertThat(matches("`([^`!]+\\.jar)`", notices)).containsExactlyInAnyOrderElementsOf(libraries);
    assertThat(carried).allMatch(entry -> embedded.stream().anyMatch(entry::startsWith));
    assertThat(embedded).allMatch(path -> carried.stream().anyMatch(e -> e.startsWith(path)));
    assertThat(filesUnder(installation)).containsAll(matches("]\\(([^)]+)\\)", notices));
  }

  public void theBomHasEveryBundleButTheProgramsOwn() throws IOException {
    Path bom = Path.of(System.getProperty("formwork.checkout"), "distribution/bom/pom.xml");
    String shipped = String.join("\n", filesUnder(installation.resolve("bundles")));

    assertThat(matches("formwork-(?!deployer|shell|tools)([a-z-]+)-\\d", shipped))
        .containsExactlyInAnyOrderElementsOf(
            matches(">formwork-(?!parent|bom)([a-z-]+)<", Files.readString(bom)));
  }

  /** As {@code formwork-standard!com/google/re2j/RE2.class}. */
  private static List<String> foreignEntries(Path jar) throws IOException {
    String artifact = jar.getFileName().toString().replaceFirst("-\\d.*", "");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(entry -> !entry.matches(".*/|(dev/formwork|META-INF|OSGI-INF)/.*"))
          .map(entry -> artifact + "!" + entry)
          .toList();
    }
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  private static List<String> filesUnder(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  private static void execute(String program, Object... arguments) {
    try (Run run = Run.script(Path.of(program), Map.of(), arguments)) {
      assertThat(run.status()).as(run.err()).isZero();
    }
  }
}
