package dev.formwork.deployer.internal.folder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes stock of a folder without opening any file. */
final class Listing {
  private static final Logger LOG = LoggerFactory.getLogger(Listing.class);

  /**
   * Hidden files, locks and drafts, such as {@code .#a.html}, {@code ._a.jar} and {@code ~$a.html}.
   * Those that add a suffix ({@code a.html~}, {@code a.jar.part}) are of no listener's kind anyway.
   */
  private static final Pattern TEMPORARY = Pattern.compile("[.#~].*", Pattern.DOTALL);

  private final Path folder;
  private final FolderListener listener;
  private final String attributes;
  private final Set<Path> unspellable = new HashSet<>();

  Listing(Path folder, FolderListener listener) {
    this.folder = folder;
    this.listener = listener;
    // The change time gives away a copy that keeps both the size and the modification time.
    attributes =
        folder.getFileSystem().supportedFileAttributeViews().contains("unix")
            ? "unix:isRegularFile,size,lastModifiedTime,fileKey,ctime"
            : "basic:isRegularFile,size,lastModifiedTime,fileKey,creationTime";
  }

  /** The listener's files, each with a stamp that is equal for as long as the file is unchanged. */
  Map<String, Object> take() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Map<String, Object> stamps = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = file.getFileName().toString();
        if (!TEMPORARY.matcher(name).matches() && listener.accepts(name) && isSpellable(file)) {
          stamp(file).ifPresent(stamp -> stamps.put(name, stamp));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    for (String path : listener.references()) {
      if (!stamps.containsKey(path)) {
        stamp(path).ifPresent(stamp -> stamps.put(path, stamp));
      }
    }
    return stamps;
  }

  /**
   * A name that is not in the system's encoding cannot be opened by its text, so it is left out.
   */
  private boolean isSpellable(Path file) {
    boolean spellable;
    try {
      spellable = folder.resolve(file.getFileName().toString()).equals(file);
    } catch (InvalidPathException e) {
      spellable = false;
    }
    if (!spellable && unspellable.add(file)) {
      LOG.warn(
          "Ignoring {}: its name is not in this system's encoding; rename it, or set LANG=C.UTF-8",
          file);
    }
    return spellable;
  }

  private Optional<Object> stamp(String path) {
    try {
      return stamp(folder.resolve(path));
    } catch (InvalidPathException impossibleHere) {
      return Optional.empty();
    }
  }

  private Optional<Object> stamp(Path file) {
    try {
      Map<String, Object> stamp = Files.readAttributes(file, attributes);
      return Boolean.TRUE.equals(stamp.get("isRegularFile"))
          ? Optional.of(stamp)
          : Optional.empty();
    } catch (IOException goneOrDanglingLink) {
      return Optional.empty();
    }
  }
}
