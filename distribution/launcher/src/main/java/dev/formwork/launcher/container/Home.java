package dev.formwork.launcher.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A folder with {@code deploy/}, {@code etc/} and {@code data/}, which this process has to itself
 * until it is closed.
 */
public final class Home implements Closeable {
  private final Path root;
  private final Closeable release;

  private Home(Path root, Closeable release) {
    this.root = root;
    this.release = release;
  }

  /**
   * Creates whatever the home lacks, and locks it against other processes.
   *
   * @throws LaunchException if it cannot be written to, or is in use
   */
  public static Home claim(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    try {
      layOut(root);
      offerSettings(root.resolve("etc"));
      return new Home(root, lock(root));
    } catch (IOException e) {
      throw new LaunchException("Cannot write to the home " + root, e);
    }
  }

  /** Like {@link #claim}, but a home that is new is given the example forms. */
  public static Home claimWithExamples(Path folder, Installation installation) {
    boolean isNew = Files.notExists(folder.resolve("deploy"));
    Home home = claim(folder);
    try {
      if (isNew) {
        Folders.copy(installation.exampleForms(), home.deploy());
      }
      return home;
    } catch (IOException e) {
      throw new LaunchException("Cannot copy the examples to " + home.deploy(), e);
    }
  }

  /** An empty home among the temporary files, which closing deletes. */
  public static Home temporary() {
    return temporaryWith(Map.of());
  }

  /** A temporary home with the example forms. */
  public static Home temporaryWithExamples(Installation installation) {
    try {
      return temporaryWith(Map.of("deploy", installation.exampleForms()));
    } catch (IOException e) {
      throw new LaunchException("Cannot read the examples", e);
    }
  }

  /**
   * A temporary home with copies of another's bundles, messages, components and settings. That one
   * is only read, and may be in use.
   */
  public static Home temporaryWithPluginsOf(Path other) {
    try {
      Path deploy = other.resolve("deploy");
      return temporaryWith(
          Map.of(
              "deploy",
                  Folders.filesIn(deploy, "*.{[jJ][aA][rR],properties,PROPERTIES,Properties}"),
              "deploy/components", anyFilesIn(deploy.resolve("components"), "*.html"),
              "etc", anyFilesIn(other.resolve("etc"), "*.properties")));
    } catch (IOException e) {
      throw new LaunchException("Cannot read the home " + other, e);
    }
  }

  private static List<Path> anyFilesIn(Path folder, String glob) throws IOException {
    return Files.isDirectory(folder) ? Folders.filesIn(folder, glob) : List.of();
  }

  private static Home temporaryWith(Map<String, List<Path>> filesByFolder) {
    try {
      Path root = Files.createTempDirectory("formwork-").toAbsolutePath();
      Home home = new Home(root, () -> Folders.delete(root));
      try {
        layOut(root);
        for (var files : filesByFolder.entrySet()) {
          Folders.copy(files.getValue(), Files.createDirectories(root.resolve(files.getKey())));
        }
        return home;
      } catch (IOException e) {
        home.close();
        throw e;
      }
    } catch (IOException e) {
      throw new LaunchException("Cannot make a temporary home", e);
    }
  }

  private static void layOut(Path root) throws IOException {
    Files.createDirectories(root);
    for (String name : List.of("deploy", "etc", "data")) {
      Path folder = root.resolve(name);
      if (!Files.isDirectory(folder)) {
        Files.createDirectory(folder);
      }
    }
  }

  /** Writes the commented template, unless the file is there or the folder is read-only. */
  private static void offerSettings(Path etc) throws IOException {
    Path file = etc.resolve("formwork.properties");
    if (Files.notExists(file) && Files.isWritable(etc)) {
      try (InputStream template = Home.class.getResourceAsStream("formwork.properties")) {
        Files.copy(Objects.requireNonNull(template), file);
      }
    }
  }

  /** The lock is the operating system's, so it ends with the process, however that ends. */
  private static Closeable lock(Path root) throws IOException {
    FileChannel file =
        FileChannel.open(
            root.resolve("data/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (file.tryLock() == null) {
      file.close();
      throw new LaunchException(
          "The home %s is in use by another Formwork. Stop that one, or choose another with --home."
              .formatted(root));
    }
    return file;
  }

  /** The folder itself, as an absolute path. */
  public Path root() {
    return root;
  }

  /** Where forms and bundles are dropped. */
  public Path deploy() {
    return root.resolve("deploy");
  }

  /** Where the framework keeps its files. It is emptied at every start. */
  Path cache() {
    return root.resolve("data/cache");
  }

  @Override
  public void close() throws IOException {
    release.close();
  }
}
