package dev.formwork.launcher.archive;

import dev.formwork.launcher.container.Folders;
import dev.formwork.launcher.container.LaunchException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Where {@code bin/formwork} looks for archived classes. An archive is dated like the Java that
 * made it, which is how the script tells that it fits, and so is the report of a failure to make
 * it.
 *
 * @param file in the installation if that can be written to, and otherwise in the user's cache
 * @param java the program that the script found, which may be a wrapper of the real one
 */
public record ClassArchive(Path file, Path java) {
  private static final String FILE_PROPERTY = "formwork-archive";
  private static final String JAVA_PROPERTY = "formwork-java";

  /** The one that the script which started this process looked for. */
  public static ClassArchive current() {
    String file = System.getProperty(FILE_PROPERTY);
    String java = System.getProperty(JAVA_PROPERTY);
    if (file == null || java == null) {
      throw new LaunchException("Start Formwork with bin/formwork to archive its classes.");
    }
    return new ClassArchive(Path.of(file).toAbsolutePath(), Path.of(java));
  }

  Path folder() {
    return file.resolveSibling("");
  }

  /** Whether this Java has neither made the archive nor failed to. */
  boolean isUntried() throws IOException {
    return !fits(file) && !fits(report());
  }

  /** Puts a new archive in place in one step, so that no start ever sees half of one. */
  void replaceWith(Path made) throws IOException {
    dateLikeJava(made);
    try (FileChannel channel = FileChannel.open(made, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    Files.move(made, file, StandardCopyOption.ATOMIC_MOVE);
    // What is left from an earlier place or version of the installation, or from a failure.
    for (Path other : Folders.filesIn(folder(), "classes-*.{jsa,failed}")) {
      if (!other.equals(file)) {
        Files.deleteIfExists(other);
      }
    }
  }

  /** Keeps later starts on this Java from trying again. */
  void recordFailure(String reason) throws IOException {
    dateLikeJava(Files.writeString(report(), reason));
  }

  private Path report() {
    return Path.of(file + ".failed");
  }

  private boolean fits(Path path) throws IOException {
    return Files.isReadable(path)
        && Files.getLastModifiedTime(path).equals(Files.getLastModifiedTime(java));
  }

  private void dateLikeJava(Path path) throws IOException {
    Files.setLastModifiedTime(path, Files.getLastModifiedTime(java));
  }
}
