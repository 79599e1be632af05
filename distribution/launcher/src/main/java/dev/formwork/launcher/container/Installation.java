package dev.formwork.launcher.container;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * An unpacked distribution, which may be read-only.
 *
 * @param root the folder that holds {@code bin}, {@code lib}, {@code bundles} and {@code examples}
 */
public record Installation(Path root) {
  private static final String PROPERTY = "formwork.installation";

  /** The installation whose {@code bin/formwork} started this process. */
  public static Installation current() {
    String root = System.getProperty(PROPERTY);
    if (root == null) {
      throw new LaunchException("Start Formwork with bin/formwork, or set -D" + PROPERTY + ".");
    }
    return new Installation(Path.of(root).toAbsolutePath());
  }

  /** Every bundle's jar. */
  List<Path> bundles() throws IOException {
    return Folders.filesIn(root.resolve("bundles"), "*.jar");
  }

  /** The jar of the bundle that has this Maven artifact id. */
  public Path bundle(String artifact) throws IOException {
    Path folder = root.resolve("bundles");
    return Folders.filesIn(folder, artifact + "-[0-9]*.jar").stream()
        .findFirst()
        .orElseThrow(() -> new IOException(folder + " lacks " + artifact));
  }

  /** The symbolic names of these groups' bundles, in the order in which they start. */
  List<String> membersOf(BundleGroup... groups) throws IOException {
    Path file = root.resolve("bundles/groups.properties");
    Properties all = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      all.load(reader);
    }
    List<String> names = new ArrayList<>();
    for (BundleGroup group : groups) {
      String members = all.getProperty(group.key(), "");
      if (members.isBlank()) {
        throw new LaunchException(file + " names no bundles for \"" + group.key() + "\".");
      }
      names.addAll(List.of(members.strip().split("\\s+")));
    }
    return names;
  }

  /** The example forms, with their models. */
  List<Path> exampleForms() throws IOException {
    return Folders.filesIn(root.resolve("examples/forms"), "*");
  }
}
