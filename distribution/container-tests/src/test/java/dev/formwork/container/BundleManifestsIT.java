package dev.formwork.container;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Attrs;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

/** What the manifests of Formwork's own bundles promise to any container. */
public class BundleManifestsIT {
  @DataProvider
  Object[] bundles() throws IOException {
    try (Stream<Path> jars = Files.list(Run.DISTRIBUTION.resolve("bundles"))) {
      Object[] own = jars.filter(jar -> nameOf(jar).startsWith("formwork-")).toArray();
      assertThat(own).isNotEmpty();
      return own;
    }
  }

  @Test(dataProvider = "bundles")
  public void importsAreDeclaredAndHaveVersionRanges(Path jar) throws IOException {
    Domain manifest = Domain.domain(jar.toFile());

    assertThat(manifest.getDynamicImportPackage()).isEmpty();
    assertThat(manifest.getRequireBundle()).isEmpty();
    assertThat(beyondTheJdk(manifest.getImportPackage()))
        .allSatisfy(entry -> assertThat(entry.getValue().getVersion()).matches("\\[.+,.+\\)"));
  }

  @Test(dataProvider = "bundles")
  public void internalPackagesAreExportedOnlyToFriends(Path jar) throws IOException {
    assertThat(Domain.domain(jar.toFile()).getExportPackage().asMapMap())
        .allSatisfy(
            (name, attributes) -> {
              assertThat(name).startsWith("dev.formwork.");
              if (name.contains(".internal")) {
                assertThat(attributes).as(name).containsKey("x-friends:");
              }
              assertThat(attributes.get("version")).matches("[1-9]\\d*\\.\\d+\\.\\d+");
            });
  }

  @Test
  public void everyJarAmongTheBundlesIsOne() throws IOException {
    try (Stream<Path> files = Files.list(Run.DISTRIBUTION.resolve("bundles"))) {
      for (Path jar : files.filter(file -> nameOf(file).endsWith(".jar")).toList()) {
        assertThat(Domain.domain(jar.toFile()).getBundleSymbolicName()).as(nameOf(jar)).isNotNull();
      }
    }
  }

  @Test
  public void theEngineNeedsOnlyTheJdk() throws IOException {
    Path jar =
        Stream.of(bundles())
            .map(Path.class::cast)
            .filter(bundle -> nameOf(bundle).startsWith("formwork-engine-"))
            .findAny()
            .orElseThrow();
    Domain manifest = Domain.domain(jar.toFile());

    assertThat(
            beyondTheJdk(manifest.getImportPackage())
                .filter(entry -> !"optional".equals(entry.getValue().get("resolution:")))
                .map(Map.Entry::getKey))
        .isSubsetOf(manifest.getExportPackage().keySet());
  }

  /** The JDK's own packages have no versions. */
  private static Stream<Map.Entry<String, Attrs>> beyondTheJdk(Parameters imports) {
    return imports.entrySet().stream().filter(entry -> !entry.getKey().matches("javax?\\..*"));
  }

  private static String nameOf(Path jar) {
    return jar.getFileName().toString();
  }
}
