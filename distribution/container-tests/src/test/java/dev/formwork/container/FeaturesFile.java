package dev.formwork.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The distribution's features file for Karaf. */
final class FeaturesFile {
  static final Path FOLDER = Run.DISTRIBUTION.resolve("karaf");

  private static final Pattern BUNDLE = Pattern.compile(">mvn:[^/]+/([^/]+)/([^<]+)</bundle>");

  private FeaturesFile() {}

  /** Where the distribution must have the jar of each bundle that the file names. */
  static List<Path> bundles() throws IOException {
    return BUNDLE
        .matcher(Files.readString(FOLDER.resolve("features.xml")))
        .results()
        .map(
            url ->
                Run.DISTRIBUTION.resolve("bundles/" + url.group(1) + "-" + url.group(2) + ".jar"))
        .toList();
  }
}
