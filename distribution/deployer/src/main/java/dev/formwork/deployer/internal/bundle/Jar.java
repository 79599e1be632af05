package dev.formwork.deployer.internal.bundle;

import static dev.formwork.deployer.internal.bundle.JarFailure.Prospect.CURABLE;
import static dev.formwork.deployer.internal.bundle.JarFailure.Prospect.HOPELESS;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/**
 * One content of a file in the deploy folder, known to be a whole bundle.
 *
 * @param file the file's name
 * @param copy our own copy of that content, which never changes
 * @param modified when the file was last written
 * @param exports whether it offers packages to other bundles
 */
record Jar(
    String file,
    Path copy,
    FileTime modified,
    String symbolicName,
    Version version,
    boolean exports) {

  /** The file is no bundle, or not yet. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1L;

    private final JarFailure.Prospect prospect;

    private Unusable(JarFailure.Prospect prospect, String reason) {
      super(reason);
      this.prospect = prospect;
    }

    JarFailure failure() {
      return new JarFailure(prospect, String.valueOf(getMessage()));
    }
  }

  /** Reads every byte of the copy, and then its manifest. */
  static Jar check(String file, Path copy, FileTime modified) throws Unusable {
    Attributes headers = headersOfWholeJar(copy);
    String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
    if (name == null || name.isBlank()) {
      throw new Unusable(
          HOPELESS,
          "it is a plain jar, with no Bundle-SymbolicName in its manifest; build it with"
              + " bnd-maven-plugin, or give it a manifest with \"bnd wrap\"");
    }
    if (headers.getValue(Constants.FRAGMENT_HOST) != null) {
      throw new Unusable(
          HOPELESS,
          "it is a fragment, which cannot be tried apart from its host; put its content into the"
              + " host, or make it a bundle of its own");
    }
    return new Jar(
        file,
        copy,
        modified,
        name.split(";", -1)[0].strip(),
        version(headers),
        headers.getValue(Constants.EXPORT_PACKAGE) != null);
  }

  /** The bundle's name and version, as in {@code com.example.postcode 1.2.0}. */
  String identity() {
    return symbolicName + " " + version;
  }

  /** A zip's index is at its end and its checksums are with its entries, so both are read. */
  private static Attributes headersOfWholeJar(Path copy) throws Unusable {
    try (var index = new JarFile(copy.toFile(), false);
        var entries = new ZipInputStream(new BufferedInputStream(Files.newInputStream(copy)))) {
      int count = 0;
      while (entries.getNextEntry() != null) {
        count++;
      }
      if (count != index.size()) {
        throw new ZipException("its index does not match its entries");
      }
      return headers(index);
    } catch (IOException | IllegalArgumentException e) {
      throw new Unusable(
          CURABLE,
          "it is not a whole jar (%s); if it is not still being written, copy it again"
              .formatted(e.getMessage()));
    }
  }

  private static Attributes headers(JarFile jar) throws Unusable {
    try {
      Manifest manifest = jar.getManifest();
      return manifest == null ? new Attributes() : manifest.getMainAttributes();
    } catch (IOException e) {
      throw new Unusable(HOPELESS, "its manifest is malformed: " + e.getMessage());
    }
  }

  private static Version version(Attributes headers) throws Unusable {
    String text = headers.getValue(Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(text);
    } catch (IllegalArgumentException e) {
      throw new Unusable(
          HOPELESS, "its Bundle-Version \"" + text + "\" must look like 1.2.3 or 1.2.3.SNAPSHOT");
    }
  }
}
