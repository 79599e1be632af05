package dev.formwork.deployer.internal.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.formwork.deployer.internal.journal.Journal;
import dev.formwork.runtime.internal.deployment.Deployment.Status;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * The last version of each file that worked, kept for the next start. Trouble with the disk is
 * reported and stops nothing, since what runs does not depend on these copies.
 */
public final class LastGood {
  /** Writes a copy's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;
  private final Journal journal;

  /** Copies in this folder, which is created when it is needed. */
  public LastGood(Path folder, Journal journal) {
    this.folder = folder;
    this.journal = journal;
  }

  /** The copy of a file, if there is one. */
  public Optional<Path> find(String file) {
    return Optional.of(folder.resolve(file)).filter(Files::isRegularFile);
  }

  /** Replaces the copy of a file. A crash leaves either the old copy or the new, whole. */
  public void keep(String file, Content content) {
    Path draft = folder.resolve(".draft");
    try {
      Files.createDirectories(folder);
      try (OutputStream out = Files.newOutputStream(draft)) {
        content.writeTo(out);
      }
      try (FileChannel written = FileChannel.open(draft, WRITE)) {
        written.force(true);
      }
      Files.move(draft, folder.resolve(file), ATOMIC_MOVE);
    } catch (IOException e) {
      journal.record(Status.WARNING, file, "cannot keep a copy to fall back on: " + e);
    }
  }

  /** Deletes the copy of a file. */
  public void forget(String file) {
    try {
      Files.deleteIfExists(folder.resolve(file));
    } catch (IOException e) {
      journal.record(Status.WARNING, file, "cannot delete its copy: " + e);
    }
  }

  /** Deletes the copies of all other files, which were removed while nobody was watching. */
  public void retainOnly(Set<String> files) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder)) {
      for (Path copy : copies) {
        if (!files.contains(copy.getFileName().toString())) {
          Files.deleteIfExists(copy);
        }
      }
    } catch (IOException e) {
      journal.record(Status.WARNING, folder.toString(), "cannot delete old copies: " + e);
    }
  }
}
