package dev.formwork.deployer.internal.bundle;

import static dev.formwork.deployer.testing.TestBundle.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.formwork.deployer.testing.TestBundle;
import java.io.ByteArrayInputStream;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

public class BundleSwapTest {
  private FelixHome felix;

  @BeforeMethod
  void start() throws Exception {
    felix = new FelixHome();
  }

  @AfterMethod
  void stop() throws Exception {
    felix.close();
  }

  @Test
  public void switchesInOneStepWhileBothVersionsAreActive() throws Exception {
    felix.drop("other.jar", named("other", "1"));
    felix.drop("rule.jar", named("rule", "1"));
    felix.news();

    felix.drop("rule.jar", named("rule", "2"));

    assertThat(felix.switches).containsExactly("[rule 2 held] for [rule 1]");
    assertThat(felix.installed()).containsExactly("other 1", "rule 2");
    assertThat(felix.news())
        .containsExactly("DEPLOYED rule.jar: the bundle rule 2.0.0, in place of rule 1.0.0");
  }

  @Test
  public void replacesASingletonByARebuildOfTheSameVersion() throws Exception {
    felix.drop("rule.jar", named("rule;singleton:=true", "1").header("Build", "first"));
    felix.drop("rule.jar", named("rule;singleton:=true", "1").header("Build", "second"));

    assertThat(felix.installed()).containsExactly("rule 1");
    assertThat(felix.bundles().get(0).getHeaders().get("Build")).isEqualTo("second");
  }

  @Test
  public void ignoresAFileThatIsWrittenAgainUnchanged() throws Exception {
    byte[] jar = named("rule", "1").toBytes();
    felix.drop("rule.jar", jar);
    felix.news();

    felix.drop("rule.jar", jar);

    assertThat(felix.switches).isEmpty();
  }

  @Test
  public void letsAFileBeOverwrittenByAnOlderVersionOrAnotherBundle() throws Exception {
    felix.drop("rule.jar", named("rule", "2"));
    felix.drop("rule.jar", named("rule", "1"));
    assertThat(felix.installed()).containsExactly("rule 1");

    felix.drop("rule.jar", named("renamed", "1"));
    assertThat(felix.installed()).containsExactly("renamed 1");
  }

  @Test
  public void runsTheHighestVersionAmongFilesAndFallsBackWithoutAGap() throws Exception {
    felix.drop("rule-1.jar", named("rule", "1"));
    felix.drop("rule-2.jar", named("rule", "2"));
    assertThat(felix.installed()).containsExactly("rule 2");
    assertThat(felix.news())
        .contains(
            "WAITING rule-1.jar: rule-2.jar holds the same bundle, rule 2.0.0, and is newer;"
                + " remove that file to run this one");

    felix.remove("rule-2.jar");

    assertThat(felix.switches).containsExactly("[rule 1 held] for [rule 2]");
  }

  @Test
  public void stopsABundleWhoseFileIsRemovedAndLeavesNoCopies() throws Exception {
    felix.drop("rule.jar", named("rule", "1"));
    felix.remove("rule.jar");

    assertThat(felix.installed()).isEmpty();
    assertThat(felix.home.home().data().resolve("staging")).isEmptyDirectory();
    assertThat(felix.home.home().data().resolve("deployed/bundles")).isEmptyDirectory();
  }

  @Test
  public void neverWiresANewVersionToTheOneItReplaces() throws Exception {
    felix.drop("rule.jar", named("rule", "1").exports("api;version=1").imports("api"));
    felix.drop("rule.jar", named("rule", "2").exports("api;version=1").imports("api"));

    assertThat(felix.installed()).containsExactly("rule 2");
    assertThat(felix.bundles().get(0).adapt(BundleWiring.class).getRequiredWires(null)).isEmpty();
  }

  @Test
  public void startsAJarOnceItsLibraryHasArrived() throws Exception {
    felix.drop("rule.jar", user(1, "[1,2)"));
    felix.drop("other.jar", named("other", "1"));
    assertThat(felix.news())
        .containsExactly(
            "WAITING rule.jar: it needs the package lib in a version from 1.0.0 below 2.0.0"
                + " (deploy a bundle that provides it)",
            "DEPLOYED other.jar: the bundle other 1.0.0");

    felix.drop("lib.jar", library("1"));

    assertThat(felix.installed()).containsExactly("other 1", "lib 1", "rule 1");
  }

  @Test
  public void startsAModuleOnceItsServiceHasArrived() throws Exception {
    felix.drop("rule.jar", named("rule", "1").header(FelixHome.MODULE_AWAITS, "mailer"));
    assertThat(felix.installed()).isEmpty();

    felix.drop("mailer.jar", named("mailer", "1"));

    assertThat(felix.installed()).containsExactly("mailer 1", "rule 1");
  }

  @Test
  public void startsJarsThatNeedEachOtherDespiteOneThatCannotStart() throws Exception {
    felix.drop("a.jar", named("a", "1").exports("a").imports("b"));
    felix.drop("lost.jar", named("lost", "1").imports("nowhere"));
    felix.drop("b.jar", named("b", "1").exports("b").imports("a"));

    assertThat(felix.installed()).containsExactlyInAnyOrder("a 1", "b 1");
  }

  @Test
  public void switchesALibraryTogetherWithItsUsers() throws Exception {
    felix.drop("lib.jar", library("1"));
    felix.drop("rule.jar", user(1, "[1,3)"));
    felix.news();

    felix.drop("lib.jar", library("2"));

    assertThat(felix.switches).containsExactly("[lib 2 held, rule 1 held] for [rule 1, lib 1]");
    assertThat(felix.installed()).containsExactly("lib 2", "rule 1");
  }

  @Test
  public void holdsBackALibraryUntilItsUsersCanFollow() throws Exception {
    felix.drop("lib.jar", library("1"));
    felix.drop("rule.jar", user(1, "[1,2)"));
    felix.news();

    felix.drop("lib.jar", library("2"));
    assertThat(felix.news())
        .containsExactly(
            "WAITING lib.jar: rule.jar would stop working, because it needs the package lib in a"
                + " version from 1.0.0 below 2.0.0 (lib has 2.0.0); lib 1.0.0 keeps running");

    felix.drop("rule.jar", user(2, "[2,3)"));
    assertThat(felix.switches).containsExactly("[lib 2 held, rule 2 held] for [rule 1, lib 1]");
  }

  @Test
  public void restsTheUsersOfARemovedLibraryUntilItIsBack() throws Exception {
    felix.drop("lib.jar", library("1"));
    felix.drop("rule.jar", user(1, "[1,2)"));

    felix.remove("lib.jar");
    assertThat(felix.installed()).isEmpty();

    felix.drop("lib.jar", library("1"));
    assertThat(felix.installed()).containsExactly("lib 1", "rule 1");
  }

  @Test
  public void startsWhatIsThereAtStartInAnyOrderAndOnlyOnce() throws Exception {
    felix.drop("old.jar", named("old", "1"));
    felix.drop("a.jar", user(1, "[1,2)"));
    Files.write(felix.home.file("z.jar"), library("1").toBytes());
    Files.delete(felix.home.file("old.jar"));

    felix.restart();
    felix.restart();

    assertThat(felix.installed()).containsExactly("lib 1", "rule 1");
  }

  @Test
  public void standsInForAShippedBundleUntilItIsRemoved() throws Exception {
    ship(named("dev.formwork.standard", "1"));

    felix.drop("standard.jar", named("dev.formwork.standard", "2"));
    assertThat(felix.installed())
        .containsExactly("dev.formwork.standard 1 inactive held", "dev.formwork.standard 2");

    felix.remove("standard.jar");
    assertThat(felix.installed()).containsExactly("dev.formwork.standard 1");
  }

  @Test
  public void refusesToReplaceWhatShippedBundlesAreBuiltOn() throws Exception {
    ship(named("dev.formwork.engine", "1").exports("engine"));
    ship(named("dev.formwork.runtime", "1").imports("engine"));

    felix.drop("engine.jar", named("dev.formwork.engine", "2").exports("engine"));

    assertThat(felix.news())
        .containsExactly(
            "REFUSED engine.jar: dev.formwork.engine is a foundation of this Formwork, and changes"
                + " only with the distribution");
  }

  @Test
  public void letsGoOfTheClassLoadersOfBundlesThatUsedEachOther() throws Exception {
    felix.drop("b.jar", named("b", "1").exports("b").imports("a"));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (int version = 1; version <= 5; version++) {
      felix.drop("a.jar", named("a", "" + version).exports("a").imports("b"));
      for (Bundle bundle : felix.bundles()) {
        loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
      }
    }
    felix.remove("a.jar");

    assertThat(loaders).hasSize(10);
    await()
        .atMost(Duration.ofSeconds(30))
        .until(
            () -> {
              System.gc();
              return loaders.stream().allMatch(loader -> loader.get() == null);
            });
  }

  private void ship(TestBundle bundle) throws Exception {
    String location = "shipped:" + felix.bundles().size();
    felix.context().installBundle(location, new ByteArrayInputStream(bundle.toBytes())).start();
  }

  private static TestBundle library(String version) {
    return named("lib", version).exports("lib;version=" + version);
  }

  private static TestBundle user(int version, String range) {
    return named("rule", "" + version).imports("lib;version=\"" + range + "\"");
  }
}
