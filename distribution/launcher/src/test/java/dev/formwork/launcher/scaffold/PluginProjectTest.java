package dev.formwork.launcher.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.Installation;
import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.testng.annotations.AfterMethod;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class PluginProjectTest {
  private Path root;
  private PluginProject project;

  @BeforeMethod
  void makeAnInstallationWithoutJars() throws IOException {
    root = Files.createTempDirectory("formwork-");
    Files.createDirectory(root.resolve("bundles"));
    project = new PluginProject(new RuleName("code"), new Installation(root));
  }

  @AfterMethod(alwaysRun = true)
  void deleteIt() throws IOException {
    Folders.delete(root);
  }

  @DataProvider
  Object[][] spellings() {
    return new Object[][] {
      {"order-code", "order-code", "orderCode", "OrderCode", "com.example.ordercode"},
      {"OrderCode", "order-code", "orderCode", "OrderCode", "com.example.ordercode"},
      {"iso-3166", "iso-3166", "iso3166", "Iso3166", "com.example.iso3166"},
      {"IBAN", "iban", "iban", "Iban", "com.example.iban"},
      {"package", "package", "package", "Package", "com.example.package_"},
    };
  }

  @Test(dataProvider = "spellings")
  public void aNameIsSpelledAsEachPlaceNeedsIt(
      String given, String attribute, String key, String type, String javaPackage) {
    assertThat(RuleName.parse(given))
        .extracting(RuleName::attribute, RuleName::key, RuleName::type, RuleName::javaPackage)
        .containsExactly(attribute, key, type, javaPackage);
  }

  @Test
  public void anExistingFolderIsLeftAlone() throws IOException {
    Path folder = Files.createDirectory(root.resolve("code"));
    Path pom = Files.writeString(folder.resolve("pom.xml"), "mine");

    assertThatThrownBy(() -> project.writeTo(folder))
        .isInstanceOf(LaunchException.class)
        .hasMessageStartingWith(folder + " already exists");
    assertThat(pom).hasContent("mine");
  }

  @Test
  public void aFailureLeavesNoHalfProject() {
    Path folder = root.resolve("code");

    assertThatThrownBy(() -> project.writeTo(folder)).hasMessageContaining("lacks formwork-engine");
    assertThat(folder).doesNotExist();
  }
}
