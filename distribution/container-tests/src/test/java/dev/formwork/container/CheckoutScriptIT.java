package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

/**
 * When {@code ./formwork} builds. It is copied into a toy checkout, with a stand-in for Maven that
 * counts its runs and produces a program that prints its arguments.
 */
public class CheckoutScriptIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "compiling"
      echo built >>.builds
      while [ -e .hold ]; do sleep 0.1; done
      [ ! -e .break ] || exit 1
      bin=distribution/assembly/target/formwork/bin
      mkdir -p $bin
      printf '#!/bin/sh\\nprintf "<%%s>" "$@"\\n' >$bin/formwork
      chmod +x $bin/formwork
      """;

  private Scratch checkout;

  @BeforeMethod
  void checkOut() throws IOException {
    checkout = new Scratch();
    Path script = Path.of(System.getProperty("formwork.checkout"), "formwork");
    checkout.write("formwork", Files.readAllBytes(script)).toFile().setExecutable(true);
    checkout.write(".tools/mvn", MAVEN).toFile().setExecutable(true);
    checkout.write("pom.xml", "");
    for (String group : List.of("core", "validators", "ui-adapters", "distribution")) {
      checkout.write(group + "/a/src/main/A.java", "class A {}");
    }
  }

  @AfterMethod(alwaysRun = true)
  void deleteCheckout() {
    checkout.close();
  }

  private Run formwork(Object... arguments) {
    String path = checkout.resolve(".tools") + File.pathSeparator + System.getenv("PATH");
    return Run.script(checkout.resolve("formwork"), Map.of("PATH", path), arguments);
  }

  private int buildsAfterARun() throws IOException {
    try (Run run = formwork()) {
      assertThat(run.status()).as(run.err()).isZero();
    }
    return Files.readAllLines(checkout.resolve(".builds")).size();
  }

  @Test
  public void theBuildWritesOnlyToStandardError() {
    try (Run run = formwork("replay", "my cases.json")) {
      assertThat(run.status()).isZero();
      assertThat(run.out()).isEqualTo("<replay><my cases.json>");
      assertThat(run.err()).contains("compiling");
    }
  }

  @Test
  public void itBuildsOnlyWhenTheProgramsSourcesHaveChanged() throws IOException {
    assertThat(buildsAfterARun()).isEqualTo(1);

    checkout.write("core/a/src/test/ATest.java", "class ATest {}");
    checkout.write("core/a/target/A.class", "");
    assertThat(buildsAfterARun()).isEqualTo(1);

    Path source = checkout.write("core/a/src/main/A.java", "class B {}");
    assertThat(buildsAfterARun()).isEqualTo(2);

    Files.delete(source);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  public void aFailedBuildRunsNothingAndIsTriedAgain() throws IOException {
    buildsAfterARun();
    checkout.write("pom.xml", "changed");
    Path breakage = checkout.write(".break", "");
    try (Run run = formwork("--version")) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("formwork: The build failed.");
      assertThat(run.out()).isEmpty();
    }

    Files.delete(breakage);
    assertThat(buildsAfterARun()).isEqualTo(3);
  }

  @Test
  public void twoRunsAtOnceShareOneBuild() throws IOException {
    Path hold = checkout.write(".hold", "");
    try (Run one = formwork("one");
        Run other = formwork("other")) {
      try {
        Awaitility.await()
            .atMost(Run.PATIENCE)
            .until(() -> (one.err() + other.err()).contains("Waiting for another build"));
      } finally {
        Files.delete(hold);
      }

      assertThat(List.of(one.status(), other.status())).containsOnly(0);
      assertThat(one.out() + other.out()).isEqualTo("<one><other>");
    }
    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  public void aLockLeftByAKilledBuildIsTakenOver() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(
        Files.createDirectory(checkout.resolve("target")).resolve("build.lock"),
        Path.of(Long.toString(ended.pid())));

    assertThat(buildsAfterARun()).isEqualTo(1);
  }

  @Test
  public void aMissingJdkGetsOneLine() {
    Map<String, String> noJdk = Map.of("JAVA_HOME", checkout.resolve("nowhere").toString());
    try (Run run = Run.script(checkout.resolve("formwork"), noJdk)) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).hasLineCount(1).contains("needs JDK 17");
    }
  }
}
