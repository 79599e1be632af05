package dev.formwork.deployer.internal.form;

import dev.formwork.deployer.internal.journal.Revision;
import dev.formwork.template.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files of one version of a form: its template, its model and whatever it includes. Each is
 * read from the folder when first asked for and never again, so a version that runs is not touched
 * by later edits. Open forms ask from their own threads.
 */
final class FormFiles {
  static final int MAX_MEGABYTES = 64;

  /** An include's path can come from what a user types, so misses are not remembered for ever. */
  private static final int MAX_MISSES = 1000;

  /** Marks a saved path as absent. No path of a file starts like this. */
  private static final String MISS = "/absent/";

  private final Path folder;
  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Set<String> misses = ConcurrentHashMap.newKeySet();
  private volatile boolean unreadable;

  FormFiles(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The version that {@link #save} wrote. */
  static FormFiles load(Path saved, Path folder) throws IOException {
    var properties = new Properties();
    try (InputStream in = Files.newInputStream(saved)) {
      properties.load(in);
    }
    var files = new FormFiles(folder);
    for (String key : properties.stringPropertyNames()) {
      if (key.startsWith(MISS)) {
        files.misses.add(key.substring(MISS.length()));
      } else {
        files.texts.put(key, properties.getProperty(key));
      }
    }
    return files;
  }

  void save(OutputStream out) throws IOException {
    var properties = new Properties();
    properties.putAll(texts);
    misses.forEach(path -> properties.setProperty(MISS + path, ""));
    properties.store(out, "The files of a form's last good version, by path");
  }

  /**
   * The text of a file in or below the folder.
   *
   * @throws UncheckedIOException if it is there but cannot be read
   */
  Optional<String> text(String path) {
    return inside(path).flatMap(this::remembered);
  }

  /** Whether this version has asked for a file, be it there or not. */
  boolean uses(String path) {
    return texts.containsKey(path) || misses.contains(path);
  }

  /** This version for the history, where those optional files that it lacks must stay away. */
  Revision revision(String template, Set<String> optional) {
    Set<String> absent = new HashSet<>(optional);
    absent.removeAll(texts.keySet());
    return Revision.ofTexts(template, texts, absent);
  }

  void addPathsTo(Set<String> paths) {
    paths.addAll(texts.keySet());
    paths.addAll(misses);
  }

  /** Whether reading the folder afresh would give just this version. */
  boolean isCurrent() {
    try {
      return !unreadable
          && misses.stream().allMatch(path -> read(path).isEmpty())
          && texts.entrySet().stream()
              .allMatch(file -> read(file.getKey()).equals(Optional.of(file.getValue())));
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private Optional<String> remembered(String path) {
    String known = texts.get(path);
    if (known != null || misses.contains(path)) {
      return Optional.ofNullable(known);
    }
    try {
      Optional<String> text = read(path);
      text.ifPresent(found -> texts.put(path, found));
      return text;
    } catch (UncheckedIOException e) {
      unreadable = true;
      throw e;
    } finally {
      // An unreadable file is a miss too, so that it is watched until it is mended.
      if (!texts.containsKey(path) && misses.size() < MAX_MISSES) {
        misses.add(path);
      }
    }
  }

  /** The plain spelling of a path, unless it leaves the folder or names something hidden. */
  private Optional<String> inside(String path) {
    try {
      Path file = folder.resolve(path).normalize();
      return Optional.of(file)
          .filter(candidate -> candidate.startsWith(folder))
          .map(candidate -> folder.relativize(candidate).toString())
          .map(plain -> plain.replace(folder.getFileSystem().getSeparator(), "/"))
          .filter(plain -> !plain.startsWith(".") && !plain.contains("/."))
          .filter(plain -> !plain.endsWith(".jar"));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Optional<String> read(String path) {
    Path file = folder.resolve(path);
    try {
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      if (Files.size(file) > MAX_MEGABYTES * 1024L * 1024L) {
        String cause = path + " is larger than the limit of " + MAX_MEGABYTES + " MB";
        throw new UncheckedIOException(cause, new IOException(cause));
      }
      return Optional.of(SourceText.read(file));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + ": " + SourceText.explain(e), e);
    }
  }
}
