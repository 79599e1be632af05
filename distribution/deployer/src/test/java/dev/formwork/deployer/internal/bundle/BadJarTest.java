package dev.formwork.deployer.internal.bundle;

import static dev.formwork.deployer.testing.TestBundle.named;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formwork.deployer.testing.TestBundle;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.osgi.framework.Bundle;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class BadJarTest {
  private FelixHome felix;

  @BeforeMethod
  void runTheFirstVersion() throws Exception {
    felix = new FelixHome();
    felix.drop("rule.jar", named("rule", "1"));
    felix.news();
  }

  @AfterMethod
  void stop() throws Exception {
    felix.close();
  }

  @DataProvider
  Object[][] badJars() {
    byte[] whole = next().with(Activators.class).toBytes();
    byte[] damaged = whole.clone();
    damaged[damaged.length / 3] ^= 0x10;
    return new Object[][] {
      {"WAITING rule.jar: it is not a whole jar", new byte[0]},
      {"WAITING rule.jar: it is not a whole jar", Arrays.copyOf(whole, whole.length / 2)},
      {"WAITING rule.jar: it is not a whole jar", damaged},
      {"WAITING rule.jar: it is not a whole jar", "<html>Not found</html>".getBytes(UTF_8)},
      bad("REFUSED rule.jar: it is a plain jar, with no Bundle-Sym", TestBundle.plainJar()),
      bad("its Bundle-Version \"2.0-SNAPSHOT\" must look like", named("rule", "2.0-SNAPSHOT")),
      bad("REFUSED rule.jar: it is a fragment", next().header("Fragment-Host", "host")),
      bad("it cannot be installed: Duplicate import: a", next().imports("a", "a")),
      bad(
          "it needs the package a (deploy a bundle that provides it), and the package b (",
          next().imports("a", "b", "c;resolution:=optional")),
      bad(
          "it needs the bundle base in a version from 3.0.0 (",
          next().header("Require-Bundle", "base;bundle-version=3")),
      bad(
          "it needs Java 99 (this is Java",
          next()
              .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")),
      bad(
          "starting it threw java.lang.IllegalStateException: no licence key at "
              + Activators.Throwing.class.getName()
              + ".start(Activators.java:",
          next().activator(Activators.Throwing.class)),
      bad("or its package in Import-Package", next().activator(Activators.Careless.class)),
      bad(
          "REFUSED rule.jar: its Guice module failed: no binding",
          next().header(FelixHome.MODULE_FAILS, "no binding")),
    };
  }

  @Test(dataProvider = "badJars")
  public void changesNothingAndSaysWhy(String reason, byte[] jar) throws Exception {
    List<Bundle> before = felix.bundles();

    felix.drop("rule.jar", jar);

    assertThat(felix.switches).isEmpty();
    assertThat(felix.bundles()).isEqualTo(before);
    assertThat(felix.installed()).containsExactly("rule 1");
    assertThat(felix.news())
        .singleElement()
        .asString()
        .contains(reason)
        .endsWith("; rule 1.0.0 keeps running");

    felix.restart();
    assertThat(felix.installed()).containsExactly("rule 1");
    assertThat(felix.news()).contains("DEPLOYED rule.jar: its last good version, rule 1.0.0");

    felix.drop("rule.jar", named("rule", "3"));
    assertThat(felix.installed()).containsExactly("rule 3");
  }

  @Test
  public void explainsAConflictThatIsNoMissingPackage() throws Exception {
    felix.drop("one.jar", named("one", "1").exports("shared;version=1", "api;uses:=shared"));
    felix.drop("two.jar", named("two", "1").exports("shared;version=2"));
    felix.news();

    felix.drop("rule.jar", next().imports("api", "shared;version=2"));

    assertThat(felix.news())
        .singleElement()
        .asString()
        .contains("it cannot be wired to other bundles", "package 'shared'");
    assertThat(felix.installed()).containsExactly("rule 1", "one 1", "two 1");
  }

  @Test
  public void carriesOnPastAnActivatorThatHangsAndClearsItAwayWhenItReturns() throws Exception {
    var gate = new Semaphore(0);
    felix.context().registerService(Semaphore.class, gate, null);
    felix.startDeployer(2);
    felix.news();
    try {
      felix.drop("rule.jar", next().exports("stuck").activator(Activators.Hanging.class));
      assertThat(felix.news())
          .singleElement()
          .asString()
          .contains("it was still starting after 2 s at " + Activators.Hanging.class.getName());

      felix.drop("user.jar", named("user", "1").imports("stuck"));
      felix.drop("rule.jar", named("rule", "3"));
      assertThat(felix.installed()).containsExactly("rule 2 inactive held", "rule 3");
    } finally {
      gate.release();
    }
    await().atMost(Duration.ofSeconds(60)).until(() -> felix.installed().equals(List.of("rule 3")));
  }

  @Test
  public void replacesAVersionThatThrowsWhenItIsStopped() throws Exception {
    felix.drop("rule.jar", next().activator(Activators.Clinging.class));
    felix.drop("rule.jar", named("rule", "3"));

    assertThat(felix.installed()).containsExactly("rule 3");
    assertThat(felix.news())
        .anyMatch(line -> line.startsWith("WARNING rule.jar: stopping it threw"));
  }

  private static TestBundle next() {
    return named("rule", "2");
  }

  private static Object[] bad(String reason, TestBundle jar) {
    return new Object[] {reason, jar.toBytes()};
  }
}
